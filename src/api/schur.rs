//! Bounds on Schur indices from character tables. A reply has only the reasons that are new.

use num_bigint::BigInt;
use serde::{Deserialize, Serialize};

use crate::cyclotomic::AbelianField;
use crate::error::{Error, Result};
use crate::schur::{self, Bounds, CharacterTable, Fusion, Interval, Place, TableCharacter};
use crate::wire::{FromOne, Integers, Positions, expected};

#[derive(Deserialize)]
#[serde(rename_all = "camelCase")]
pub struct TableRecord {
    #[serde(with = "Integers")]
    sizes: Vec<BigInt>,
    orders: Vec<u64>,
    primes: Vec<u64>,
    /// One for each of the primes.
    #[serde(with = "Positions")]
    power_maps: Vec<Vec<usize>>,
    characters: Vec<TableCharacter>,
}

impl TryFrom<TableRecord> for CharacterTable {
    type Error = Error;

    fn try_from(table: TableRecord) -> Result<Self> {
        let power_maps = table.primes.into_iter().zip(table.power_maps).collect();
        Self::new(table.sizes, table.orders, power_maps, table.characters)
    }
}

fn places(all: Vec<Bounds>) -> Vec<Vec<Place>> {
    all.into_iter().map(|bounds| bounds.places).collect()
}

pub fn bounds(table: TableRecord) -> Result<Vec<Vec<Place>>> {
    schur::bounds(&table.try_into()?, &[]).map(places)
}

/// A multiple of the Schur index of each irreducible character, from some permutation `characters`.
pub fn multiples(table: TableRecord, characters: Vec<Vec<u32>>) -> Result<Vec<u64>> {
    if characters.iter().any(|x| x.len() != table.orders.len()) {
        return Err(expected("a character's value on each class"));
    }
    let all = schur::bounds(&table.try_into()?, &characters)?;
    Ok(all.iter().map(Bounds::multiple).collect())
}

/// A table with what is known of each character.
#[derive(Deserialize)]
pub struct KnownTable {
    table: TableRecord,
    places: Vec<Vec<Place>>,
}

impl KnownTable {
    fn read(self) -> Result<(CharacterTable, Vec<Bounds>)> {
        let table = CharacterTable::try_from(self.table)?;
        if self.places.len() != table.characters.len() {
            return Err(expected("bounds for each character"));
        }
        let pairs = table.characters.iter().zip(self.places);
        let bounds = pairs
            .map(|(chi, places)| Bounds::checked(chi.field.clone(), places))
            .collect::<Result<_>>()?;
        Ok((table, bounds))
    }
}

/// See [`Fusion`].
pub fn along_fusion(
    own: KnownTable,
    other: KnownTable,
    name: String,
    is_source: bool,
    FromOne(map): FromOne,
) -> Result<Vec<Vec<Place>>> {
    let ((own, known), (table, bounds)) = (own.read()?, other.read()?);
    let fusion = Fusion {
        name,
        table,
        bounds,
        is_source,
        map,
    };
    schur::bounds_along(&own, known, fusion).map(places)
}

#[derive(Serialize)]
pub struct ExtendedBounds {
    centre: AbelianField,
    places: Vec<Place>,
    index: Interval,
}

pub fn over(
    centre: AbelianField,
    places: Vec<Place>,
    field: AbelianField,
) -> Result<ExtendedBounds> {
    let (Bounds { centre, places }, index) = Bounds::checked(centre, places)?.over(&field)?;
    Ok(ExtendedBounds {
        centre,
        places,
        index,
    })
}
