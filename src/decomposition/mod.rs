//! The simple components of a rational group algebra, found from the characters' side.
//!
//! A [`block`] is a group `Q` with a cyclic normal subgroup `⟨z⟩`, and stands for the characters of `Q`
//! that are faithful on it. The whole algebra is the block of `G` and `z = 1`. A [`layer`] splits a
//! block along an abelian normal subgroup into blocks of smaller [`section`]s. The descent ends in a
//! strong Shoda pair, or in a [`primitive`] block, which Brauer and Witt's theorem settles.

pub mod abelian;
mod action;
mod block;
pub mod brauer_witt;
mod choice;
mod component;
mod descent;
mod hyperelementary;
mod kernels;
mod layer;
mod primitive;
mod section;
mod summary;
#[cfg(test)]
mod tests;

pub use component::{Component, Source};
pub use descent::{components, strong_pairs};
pub use summary::Summary;
