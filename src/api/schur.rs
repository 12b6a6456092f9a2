//! Bounds on Schur indices from character tables.
//!
//! | type | list |
//! |---|---|
//! | table | `[class sizes, element orders, [[p, power map], …], [[number, field, values], …]]` |
//! | value | an integer, or its `n` coefficients on the powers of `ζ_n` |
//! | places | `[[prime, lower, upper], …]` |
//! | text | its bytes |
//!
//! Classes are counted from 1. In a result each place is followed by the text of its new reasons.

use num_bigint::BigInt;
use num_traits::{ToPrimitive, Zero};

use super::codec::{Arguments, Decode, Encode, malformed};
use crate::cyclotomic::{AbelianField, Prime};
use crate::error::Result;
use crate::schur::{
    self, Bounds, CharacterTable, CharacterValue, Fusion, Interval, Place, TableCharacter,
};
use crate::value::Value;

pub const FUNCTIONS: super::Functions = &[
    ("index bounds", index_bounds),
    ("index multiples", index_multiples),
    ("bounds along fusion", bounds_along_fusion),
    ("bounds over", bounds_over),
];

/// `(table)` to the places of each character.
pub fn index_bounds(args: &[Value]) -> Result<Value> {
    let (table,): (CharacterTable,) = Arguments::from_arguments(args)?;
    Ok(schur::bounds(&table, &[])?.encode())
}

/// `(table, permutation characters)` to a multiple of the Schur index of each character.
pub fn index_multiples(args: &[Value]) -> Result<Value> {
    let (table, permutation): (CharacterTable, Vec<Vec<u32>>) = Arguments::from_arguments(args)?;
    if permutation
        .iter()
        .any(|fixed| fixed.len() != table.class_count())
    {
        return Err(malformed("a character's value on each class"));
    }
    let bounds = schur::bounds(&table, &permutation)?;
    Ok(Vec::from_iter(bounds.iter().map(Bounds::multiple)).encode())
}

/// `(table, places, [name, other table, its places], map, whether the map starts there)` to the places of
/// each character of the first table.
pub fn bounds_along_fusion(args: &[Value]) -> Result<Value> {
    type Other = (Vec<u32>, CharacterTable, Vec<Places>);
    let (table, places, (name, other, other_places), map, is_source): (
        CharacterTable,
        Vec<Places>,
        Other,
        ClassMap,
        u32,
    ) = Arguments::from_arguments(args)?;
    let fusion = Fusion {
        name: name.into_iter().filter_map(char::from_u32).collect(),
        bounds: known_bounds(&other, other_places)?,
        table: other,
        is_source: is_source == 1,
        map: map.0,
    };
    Ok(schur::bounds_along(&table, known_bounds(&table, places)?, fusion)?.encode())
}

/// `(field of values, places, field)` to `[centre, places, lower, upper]` over the compositum.
pub fn bounds_over(args: &[Value]) -> Result<Value> {
    let (centre, Places(places), field): (_, _, AbelianField) = Arguments::from_arguments(args)?;
    let (bounds, index) = Bounds { centre, places }.over(&field)?;
    Ok((&bounds.centre, &bounds, index.lower, index.upper).encode())
}

fn known_bounds(table: &CharacterTable, places: Vec<Places>) -> Result<Vec<Bounds>> {
    if places.len() != table.characters.len() {
        return Err(malformed("bounds for each character"));
    }
    let bounds = |(chi, Places(places)): (&TableCharacter, _)| Bounds {
        centre: chi.field.clone(),
        places,
    };
    Ok(table.characters.iter().zip(places).map(bounds).collect())
}

struct Places(Vec<Place>);

impl Decode for Places {
    fn decode(value: &Value) -> Result<Self> {
        let place = |(prime, lower, upper): (Prime, u64, u64)| {
            let exponent = match prime {
                Prime::Finite(p @ 3..=CharacterTable::MAX_ELEMENT_ORDER) => p - 1,
                Prime::Finite(2) | Prime::Infinite => 2,
                Prime::Finite(_) => 1,
            };
            if !(exponent.is_multiple_of(upper) && upper.is_multiple_of(lower)) {
                return Err(malformed("possible local indices"));
            }
            Ok(Place {
                prime,
                index: Interval { lower, upper },
                reasons: Vec::new(),
            })
        };
        let places: Vec<Place> = Vec::decode(value)?
            .into_iter()
            .map(place)
            .collect::<Result<_>>()?;
        if !places.is_sorted_by(|a, b| a.prime < b.prime) {
            return Err(malformed("ascending primes"));
        }
        Ok(Self(places))
    }
}

impl Encode for Bounds {
    fn encode(&self) -> Value {
        let place = |place: &Place| {
            let text = Value::Ints(place.reasons.join(" ").bytes().map(i64::from).collect());
            (place.prime, place.index.lower, place.index.upper, text).encode()
        };
        Value::List(self.places.iter().map(place).collect())
    }
}

struct ClassMap(Vec<usize>);

impl Decode for ClassMap {
    fn decode(value: &Value) -> Result<Self> {
        let from_zero = |class: usize| class.checked_sub(1).ok_or_else(|| malformed("a class"));
        let classes = Vec::decode(value)?.into_iter().map(from_zero);
        classes.collect::<Result<_>>().map(Self)
    }
}

struct Integer(BigInt);

impl Decode for Integer {
    fn decode(value: &Value) -> Result<Self> {
        match value {
            Value::Big(n) => Ok(Self(n.clone())),
            _ => i64::decode(value).map(|n| Self(n.into())),
        }
    }
}

impl Decode for CharacterValue {
    fn decode(value: &Value) -> Result<Self> {
        let (conductor, terms): (_, Vec<(u32, BigInt)>) = match value {
            Value::Int(n) => return Ok(Self::Small(*n)),
            Value::Big(n) => (1, vec![(0, n.clone())]),
            Value::Ints(all) => {
                let terms = (0..).zip(all).filter(|term| *term.1 != 0);
                (all.len(), terms.map(|(e, &c)| (e, c.into())).collect())
            }
            Value::List(all) => {
                let terms = (0..)
                    .zip(Vec::<Integer>::decode(value)?)
                    .map(|(e, c)| (e, c.0));
                (all.len(), terms.filter(|term| !term.1.is_zero()).collect())
            }
        };
        match (conductor, &terms[..]) {
            (0, _) => Err(malformed("a cyclotomic integer")),
            (_, []) => Ok(Self::Small(0)),
            (1, [(_, n)]) => Ok(n
                .to_i64()
                .map_or_else(|| Self::Sum(1, terms.clone().into()), Self::Small)),
            _ => Ok(Self::Sum(conductor as u32, terms.into())),
        }
    }
}

impl Decode for CharacterTable {
    fn decode(value: &Value) -> Result<Self> {
        let (sizes, orders, maps, characters): (Vec<Integer>, _, Vec<(u64, ClassMap)>, Vec<_>) =
            Decode::decode(value)?;
        let character = |(number, field, values)| TableCharacter {
            number,
            field,
            values,
        };
        Self::new(
            sizes.into_iter().map(|size| size.0).collect(),
            orders,
            maps.into_iter().map(|(p, map)| (p, map.0)).collect(),
            characters.into_iter().map(character).collect(),
        )
    }
}
