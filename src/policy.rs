//! Which algorithm a group gets, and how large it may be. GAP reads both when the package is loaded.

use std::fmt;

use serde::{Serialize, Serializer};

use crate::error::{Result, refuse};

/// A power of two that may be reached and not passed.
#[derive(Clone, Copy)]
pub struct Limit(u32);

#[derive(Serialize)]
#[serde(rename_all = "camelCase")]
pub struct Limits {
    /// Any group up to this order is listed, in about 0.1 s or less.
    pub small: Limit,
    /// The order of a permutation group that is listed. Its tables take about 150 bytes an element.
    pub listed: Limit,
    /// The same on a pc presentation, at about 40 bytes.
    pub listed_solvable: Limit,
    /// The order of a solvable group. The exponents of an element fill 128 bits, with 3 for the prime 5.
    pub presented: Limit,
    /// The order of a group whose characters are induced. It bounds the multiplicities, which residues must
    /// determine.
    pub induced: Limit,
    /// The order of a group whose character table is used, whoever finds it. Sums of class sizes fit two words.
    pub tabled: Limit,
    /// The classes of a group whose characters are induced. Near this limit its table has taken 0.5 GB.
    pub classes: Limit,
    /// The classes of one of its Sylow subgroups, or of a little more.
    pub local_classes: Limit,
    /// The order of an abelian normal subgroup that Clifford theory takes off such a group. Its vectors are listed.
    pub normal_space: Limit,
    /// The points on which the kernel lets a matrix group act.
    pub points: Limit,
    /// The dimension of a module that is built in the modular case. One matrix then takes up to 256 MiB over a
    /// prime field of up to 256 elements.
    pub module: Limit,
    /// The components in a list of GAP's.
    pub components: Limit,
    /// Those that come with a pair of subgroups, for which GAP needs some gigabytes.
    pub pairs: Limit,
    /// The numbers in the matrices of one answer.
    pub entries: Limit,
    /// The terms in a list of idempotents, at 16 bytes each in GAP.
    pub terms: Limit,
    /// The degree of a finite centre over its prime field. A product there is estimated at a
    /// millisecond, and finding its roots of unity takes thousands.
    pub centre_degree: Limit,
}

pub const LIMITS: Limits = Limits {
    small: Limit(15),
    listed: Limit(22),
    listed_solvable: Limit(26),
    presented: Limit(96),
    induced: Limit(96),
    tabled: Limit(112),
    classes: Limit(12),
    local_classes: Limit(20),
    normal_space: Limit(24),
    points: Limit(20),
    module: Limit(14),
    components: Limit(24),
    pairs: Limit(22),
    entries: Limit(28),
    terms: Limit(30),
    centre_degree: Limit(11),
};

/// A pc group up to this order is listed, in a few milliseconds at most.
pub const SMALL_PC_GROUP: Limit = Limit(12);
/// Finding independent generators costs GAP about 1 ms, and listing an abelian group of this order costs
/// the kernel as much.
const SMALL_ABELIAN_GROUP: Limit = Limit(14);
/// The list of such a group gives its least representations in a few tenths of a second.
const QUICKLY_LISTED: Limit = Limit(16);
/// Listing a non-solvable group of this order is estimated at 1 s.
const WORTH_LISTING: Limit = Limit(19);

/// What GAP can find out about a group.
#[derive(Clone, Copy, Serialize)]
#[serde(rename_all = "camelCase")]
enum Fact {
    Abelian,
    Solvable,
    /// It shows its direct factors.
    Product,
    SymmetricOrAlternating,
    Symmetric,
    /// It has a table that the kernel has not made.
    KnownCharacters,
    Pc,
    /// It is all of a pc presentation that has a composite relative order.
    Composite,
}

/// It applies to a group if the order lies above the one bound and within the other, and the fact holds.
#[derive(Serialize)]
pub struct Rule {
    above: Option<Limit>,
    within: Option<Limit>,
    fact: Option<Fact>,
    algorithm: &'static str,
}

/// For each task, the first rule that applies decides. If there is none, the group is beyond the limits.
/// `doc/architecture.md` describes the algorithms.
#[derive(Serialize)]
#[serde(rename_all = "camelCase")]
pub struct Rules {
    /// All give the same list. Induction may give up, and then the next rule takes over.
    components: &'static [Rule],
    /// The irreducible characters themselves.
    characters: &'static [Rule],
    /// The form in which the group crosses the boundary.
    encoding: &'static [Rule],
    /// Whatever needs a list of the elements.
    elements: &'static [Rule],
    pairs: &'static [Rule],
    monomiality: &'static [Rule],
    /// Whether a class function is an irreducible character.
    irreducibility: &'static [Rule],
    /// The Brauer class of one character. Its conjugacy classes are paid for, so listing is worth it only
    /// for the many classes of a solvable group, which GAP would have to tell apart one by one.
    character_class: &'static [Rule],
    representations: &'static [Rule],
}

macro_rules! rules {
    ($(($($above:expr)?) ..= ($($within:expr)?) $(if $fact:ident)? => $algorithm:literal),* $(,)?) => {
        &[$(Rule {
            above: rules!(@option $($above)?),
            within: rules!(@option $($within)?),
            fact: rules!(@option $(Fact::$fact)?),
            algorithm: $algorithm,
        }),*]
    };
    (@option) => { None };
    (@option $value:expr) => { Some($value) };
}

pub const RULES: Rules = Rules {
    components: rules! {
        ()..=(LIMITS.small) => "descent",
        ()..=() if Abelian => "descent",
        ()..=() if Product => "product",
        ()..=() if SymmetricOrAlternating => "partitions",
        ()..=(LIMITS.presented) if Solvable => "descent",
        ()..=() if KnownCharacters => "table",
        ()..=(LIMITS.listed) => "briefInduction",
        ()..=(LIMITS.listed) => "descent",
        ()..=(LIMITS.tabled) => "induction",
        ()..=(LIMITS.tabled) => "table",
    },
    characters: rules! {
        ()..=(LIMITS.presented) if Solvable => "descent",
        ()..=() if Symmetric => "formula",
        ()..=(LIMITS.tabled) => "induction",
        ()..=() if KnownCharacters => "table",
    },
    encoding: rules! {
        (SMALL_ABELIAN_GROUP)..=() if Abelian => "invariants",
        ()..=(SMALL_PC_GROUP) if Pc => "pc",
        ()..=(LIMITS.listed_solvable) if Composite => "pc",
        ()..=() if Pc => "presented",
        (LIMITS.small)..=(LIMITS.presented) if Solvable => "presented",
        ()..=() => "permutations",
    },
    elements: rules! {
        ()..=(LIMITS.listed) => "listing",
        ()..=() if Abelian => "listing",
        ()..=(LIMITS.listed_solvable) if Solvable => "listing",
    },
    pairs: rules! {
        ()..=(LIMITS.listed) => "descent",
        ()..=() if Abelian => "descent",
        ()..=(LIMITS.presented) if Solvable => "descent",
    },
    monomiality: rules! {
        ()..=(SMALL_ABELIAN_GROUP) => "descent",
        ()..=() => "theorems",
    },
    irreducibility: rules! {
        ()..=(WORTH_LISTING) => "listing",
        ()..=(LIMITS.listed_solvable) if Solvable => "listing",
        ()..=() => "powerMaps",
    },
    character_class: rules! {
        ()..=(LIMITS.small) => "listing",
        ()..=(LIMITS.listed_solvable) if Solvable => "listing",
        ()..=() => "table",
    },
    representations: rules! {
        ()..=(QUICKLY_LISTED) => "listing",
        ()..=(LIMITS.listed) if Solvable => "listing",
        ()..=(LIMITS.listed) => "cheaper",
        ()..=() if Abelian => "listing",
        ()..=(LIMITS.presented) if Solvable => "sections",
        ()..=() if Solvable => "listing",
        ()..=() => "sampling",
    },
};

/// The classes at which induction gives up. A `brief` one is for a group that could be listed: its work follows
/// the square of the number of classes, and that of the descent the order.
pub fn most_classes(order: u128, brief: bool) -> usize {
    match brief {
        true => 2 * order.isqrt() as usize,
        false => LIMITS.classes.value() as usize,
    }
}

impl Limit {
    pub const fn value(self) -> u128 {
        1 << self.0
    }

    pub fn admits(self, size: impl TryInto<u128>) -> bool {
        size.try_into().is_ok_and(|size| size <= self.value())
    }

    /// Refuses a group that has at least `count` components, if those are too many.
    pub fn check_components<N: fmt::Display + TryInto<u128> + Clone>(self, count: N) -> Result<()> {
        if !self.admits(count.clone()) {
            refuse!("the number of components, at least {count}, exceeds the limit of {self}");
        }
        Ok(())
    }
}

/// Refuses matrices for which the sum of these products counts too many numbers.
pub fn check_entries<const N: usize>(parts: impl IntoIterator<Item = [u64; N]>) -> Result<()> {
    let product = |factors: [u64; N]| factors.into_iter().fold(1, u64::saturating_mul);
    let count = parts.into_iter().map(product).fold(0, u64::saturating_add);
    let limit = LIMITS.entries;
    if !limit.admits(count) {
        refuse!("the matrices would hold {count} numbers, beyond the limit of {limit}");
    }
    Ok(())
}

impl fmt::Display for Limit {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        write!(f, "2^{}", self.0)
    }
}

impl Serialize for Limit {
    fn serialize<S: Serializer>(&self, serializer: S) -> std::result::Result<S::Ok, S::Error> {
        serializer.serialize_u128(self.value())
    }
}
