//! The simple components of a rational group algebra, found from the characters' side.
//!
//! A [`branch`] is a group `Q` with a cyclic normal subgroup `⟨z⟩`, and stands for the characters of `Q`
//! that are faithful on it. The whole algebra is the branch of `G` and `z = 1`. In
//! [`coordinates`] along an abelian normal subgroup `B`, a branch splits into branches of smaller
//! [`section`]s. The descent ends in a strong Shoda pair,
//! or in a [`terminal`] branch, which Brauer and Witt's theorem settles.
//!
//! A large solvable group is not listed: its descent starts on the presentation, in [`presented`].

pub mod abelian;
mod action;
mod branch;
pub mod brauer_witt;
mod choice;
mod component;
mod coordinates;
mod descent;
mod dimension;
mod groups;
mod hyperelementary;
mod kernels;
mod presented;
pub mod runs;
mod section;
mod summary;
mod terminal;
#[cfg(test)]
mod tests;

pub use component::{Component, Source, locate};
pub use descent::components;
pub use dimension::check_dimension;
pub use groups::{Listed, Numbered, Unlisted};
pub use hyperelementary::hyperelementary_subgroups;
pub use presented::{Induction, PresentedPair, Solvable, WeightedWord, character_families};
pub use runs::Run;
pub use summary::Summary;
