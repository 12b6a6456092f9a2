//! The group of a request, in the form that the call needs, and its elements.

use std::ops::Deref;
use std::sync::Arc;

use serde::Deserialize;

use super::encoding::{Encoding, from_zero};
use super::recent;
use crate::decomposition::abelian::abelian_group;
use crate::decomposition::{Listed, Numbered, Solvable, Unlisted};
use crate::error::{Error, OUTSIDE_GROUP, Result};
use crate::group::{Element, Word};
use crate::wire::Packed;

/// An element: its images of the base in a permutation group, and else its exponents.
pub type ElementCode = Vec<u32>;

/// A group for a call that needs its elements.
#[derive(Deserialize)]
#[serde(try_from = "Encoding")]
pub struct ListedGroup(Arc<Listed>);

impl TryFrom<Encoding> for ListedGroup {
    type Error = Error;

    fn try_from(encoding: Encoding) -> Result<Self> {
        recent::listed(encoding).map(Self)
    }
}

impl Deref for ListedGroup {
    type Target = Listed;

    fn deref(&self) -> &Listed {
        &self.0
    }
}

impl ListedGroup {
    pub fn code(&self, x: Element) -> impl Iterator<Item = u32> {
        let (exponents, images) = match &self.numbered {
            Numbered::Pc(group) => (Some(group.exponents(x)), &[][..]),
            Numbered::Permutations(group) => (None, group.base_images(x)),
        };
        exponents
            .into_iter()
            .flatten()
            .chain(images.iter().map(|point| point + 1))
    }

    pub fn codes(&self, elements: impl IntoIterator<Item = Element>) -> Packed {
        Packed::new(elements.into_iter().map(|x| self.code(x)))
    }

    pub fn elements(&self, codes: &[ElementCode]) -> Result<Vec<Element>> {
        let element = |code: &ElementCode| match &self.numbered {
            Numbered::Pc(group) => group.with_exponents(code.iter().map(|&e| e.into())),
            Numbered::Permutations(group) => group.with_base_images(&from_zero(code)),
        };
        all_inside(codes.iter().map(element))
    }
}

/// A group for a call that can do without its elements.
#[derive(Deserialize)]
#[serde(try_from = "Encoding")]
pub enum AnyGroup {
    Listed(ListedGroup),
    Unlisted(Unlisted),
}

impl TryFrom<Encoding> for AnyGroup {
    type Error = Error;

    fn try_from(encoding: Encoding) -> Result<Self> {
        Ok(match encoding {
            Encoding::Presented(presentation) => {
                Self::Unlisted(Unlisted::Solvable(Solvable::new(&presentation)?))
            }
            Encoding::Invariants(invariants) => {
                Self::Unlisted(Unlisted::Abelian(abelian_group(&invariants)?))
            }
            _ => Self::Listed(encoding.try_into()?),
        })
    }
}

/// The same, for a call that has no use for the invariants of an abelian group.
#[derive(Deserialize)]
#[serde(try_from = "Encoding")]
pub enum ListedOrPresented {
    Listed(ListedGroup),
    Presented(Solvable),
}

impl TryFrom<Encoding> for ListedOrPresented {
    type Error = Error;

    fn try_from(encoding: Encoding) -> Result<Self> {
        match encoding {
            Encoding::Presented(presentation) => Solvable::new(&presentation).map(Self::Presented),
            _ => encoding.try_into().map(Self::Listed),
        }
    }
}

pub fn words(group: &Solvable, codes: &[ElementCode]) -> Result<Vec<Word>> {
    all_inside(codes.iter().map(|code| group.words.with_exponents(code)))
}

fn all_inside<T>(found: impl Iterator<Item = Option<T>>) -> Result<Vec<T>> {
    found.map(|x| Ok(x.ok_or(OUTSIDE_GROUP)?)).collect()
}
