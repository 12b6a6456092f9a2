//! The calls that GAP can make. Each is a function from a request to a reply, and trusts nothing in the
//! request. [`crate::wire`] says how both look in GAP.

mod algebras;
mod characters;
mod components;
mod groups;
mod idempotents;
mod outlines;
mod pairs;
mod recent;
mod representations;
mod ring;
mod ring_elements;
mod schur;

use serde::Serialize;

use crate::boundary::{Reply, Request};
use crate::error::{Error, Result};
use crate::policy::{LIMITS, Limits, RULES, Rules};
use crate::runtime;

macro_rules! calls {
    ($($name:literal => $function:path,)*) => {
        pub fn answer(name: &str, request: Request) -> Result<Reply> {
            match name {
                $($name => request.answer($function),)*
                _ => Err(Error::input(format!("no call is named {name}; there are: {}", [$($name),*].join(", ")))),
            }
        }
    };
}

calls! {
    "policy" => policy,
    "threads" => threads,
    "galois group" => algebras::galois_group,
    "roots of unity" => algebras::roots_of_unity,
    "ramification" => algebras::ramification,
    "decomposition field" => algebras::decomposition_field,
    "algebra class" => algebras::class,
    "factor set" => algebras::factor_set,
    "class over" => algebras::class_over,
    "class product" => algebras::class_product,
    "presentation" => algebras::presentation,
    "hasse invariants" => algebras::hasse_invariants,
    "check local indices" => algebras::check_local_indices,
    "components" => components::rational,
    "over number field" => components::over_number_field,
    "over finite field" => components::over_finite_field,
    "finite factors" => components::finite_factors,
    "are isomorphic" => components::are_isomorphic,
    "outline by descent" => outlines::by_descent,
    "outline by induction" => outlines::by_induction,
    "outline by partitions" => outlines::by_partitions,
    "outline of product" => outlines::of_product,
    "components of outline" => outlines::components,
    "normally induced" => outlines::normally_induced,
    "pairs" => pairs::list,
    "has all pairs" => pairs::has_all,
    "pair strength" => pairs::strength,
    "pair algebra" => pairs::algebra,
    "has trivial twisting" => pairs::has_trivial_twisting,
    "class representatives" => characters::class_representatives,
    "is irreducible" => characters::is_irreducible,
    "character class" => characters::class,
    "witnessed parts" => characters::witnessed_parts,
    "component of character" => characters::component,
    "central idempotents" => idempotents::central,
    "rational pair element" => idempotents::of_rational_pair,
    "finite pair elements" => idempotents::of_finite_pair,
    "centraliser" => idempotents::centraliser,
    "numbered elements" => ring::numbered_elements,
    "ring product" => ring::product,
    "ring inverse" => ring::inverse,
    "ideal basis" => ring::ideal_basis,
    "are complete idempotents" => ring::are_complete,
    "centre polynomial" => representations::centre_polynomial,
    "finite representations" => representations::finite_representations,
    "finite image" => representations::finite_image,
    "finite preimages" => representations::finite_preimages,
    "number field representations" => representations::representations,
    "representation over number field" => representations::over_base,
    "number field image" => representations::image,
    "number field preimages" => representations::preimages,
    "inducing sections" => representations::inducing_sections,
    "sampled over number field" => representations::sampled,
    "sampled over finite field" => representations::finite_sampled,
    "index bounds" => schur::bounds,
    "index multiples" => schur::multiples,
    "bounds along fusion" => schur::along_fusion,
    "bounds over" => schur::over,
}

#[derive(Serialize)]
struct Policy {
    limits: Limits,
    rules: Rules,
}

fn policy((): ()) -> Result<Policy> {
    Ok(Policy {
        limits: LIMITS,
        rules: RULES,
    })
}

/// The number of threads, after setting it if one is given.
fn threads(count: Option<i64>) -> Result<usize> {
    count.map_or(Ok(()), |count| {
        runtime::set_threads(count.try_into().unwrap_or(0))
    })?;
    Ok(runtime::threads())
}
