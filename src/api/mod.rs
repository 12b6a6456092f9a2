//! The calls that GAP can make. A request is the one argument of a function, or a record with the fields
//! that the table below names. Nothing in it is trusted. [`crate::wire`] says how it looks in GAP, and so
//! the reply.

// A field's name also serves as that of its type.
#![allow(non_camel_case_types)]

mod actions;
mod algebras;
mod characters;
mod components;
mod encoding;
mod groups;
mod ideals;
mod idempotents;
mod modular;
mod outlines;
mod pairs;
mod recent;
mod representations;
mod ring;
mod ring_elements;
mod ring_matrices;
mod samples;
mod schur;
mod symmetry;
mod tables;
mod vectors;

use serde::Serialize;

use crate::boundary::{Reply, Request};
use crate::error::Result;
use crate::policy::{LIMITS, Limits, RULES, Rules};
use crate::runtime;

/// The function that takes a request. The types of a record's fields are those of the parameters.
macro_rules! taking {
    ($function:expr) => { $function };
    ($function:expr, $($field:ident),+) => {{
        #[derive(serde::Deserialize)]
        #[serde(rename_all = "camelCase")]
        struct Record<$($field),+> { $($field: $field),+ }
        |Record { $($field),+ }| $function($($field),+)
    }};
}

macro_rules! calls {
    ($($name:literal => $($path:ident)::+ $(($($field:ident),+))?,)*) => {
        pub fn answer(name: &str, request: Request) -> Result<Reply> {
            match name {
                $($name => request.answer(taking!($($path)::+ $(, $($field),+)?)),)*
                _ => Err(format!("no call is named {name}; there are: {}", [$($name),*].join(", ")).into()),
            }
        }
    };
}

calls! {
    "policy" => policy,
    "threads" => threads,
    "galois group" => algebras::galois_group(field, order),
    "roots of unity" => algebras::roots_of_unity,
    "ramification" => algebras::ramification(base, other, prime),
    "decomposition field" => algebras::decomposition_field(base, other, prime),
    "algebra class" => algebras::class,
    "factor set" => algebras::factor_set(algebra, action),
    "class over" => algebras::class_over(class, field),
    "class product" => algebras::class_product,
    "presentation" => algebras::presentation(class, degree, bound),
    "hasse invariants" => algebras::hasse_invariants,
    "check local indices" => algebras::check_local_indices(centre, primes, indices),
    "finite matrix action" => actions::of_finite_matrices(field, matrices, order),
    "rational matrix action" => actions::of_rational_matrices,
    "is faithful" => actions::is_faithful,
    "components" => components::rational,
    "over number field" => components::over_number_field(runs, field),
    "over finite field" => components::over_finite_field(runs, size),
    "finite factors" => components::finite_factors(runs, size),
    "are isomorphic" => components::are_isomorphic(first, second, field),
    "outline by descent" => outlines::by_descent,
    "outline by induction" => outlines::by_induction(group, brief),
    "outline by partitions" => outlines::by_partitions(degree, alternating),
    "outline of product" => outlines::of_product,
    "components of outline" => outlines::components(outline, order),
    "normally induced" => outlines::normally_induced(generators, representatives, sizes, patterns),
    "induced characters" => tables::induced(group, representatives),
    "induced classes" => tables::brauer_classes,
    "presented characters" => tables::presented(group, representatives, sizes),
    "pairs" => pairs::list(group, strength),
    "has all pairs" => pairs::has_all(group, strength),
    "pair strength" => pairs::strength,
    "pair algebra" => pairs::algebra(pair, field),
    "has trivial twisting" => pairs::has_trivial_twisting,
    "class representatives" => characters::class_representatives,
    "is irreducible" => characters::is_irreducible,
    "character class" => characters::class,
    "witnessed parts" => characters::witnessed_parts(restrictions, prime),
    "component of character" => characters::component,
    "central idempotents" => idempotents::central(group, field, strength),
    "rational pair element" => idempotents::of_rational_pair(pair, wanted),
    "finite pair elements" => idempotents::of_finite_pair(pair, generator, field, class, wanted),
    "centraliser" => idempotents::centraliser(group, support, colours),
    "numbered elements" => ring::numbered_elements,
    "element numbers" => ring::element_numbers(group, elements),
    "ring product" => ring::product,
    "ring inverse" => ring::inverse,
    "ideal dimension" => ideals::dimension(generators, summands),
    "ideal basis" => ideals::basis(generators, summands, dimension),
    "ring matrices" => ring_matrices::perform(entries, task, shape),
    "are complete idempotents" => ring::are_complete(group, ring, elements, values, denominator, list, central),
    "centre polynomial" => representations::centre_polynomial(runs, field, degree),
    "finite representations" => representations::finite_representations(setting, elements, restricted),
    "finite image" => representations::finite_image(setting, support, coefficients),
    "finite preimages" => representations::finite_preimages(setting, count, matrices),
    "number field representations" => representations::representations(group, generators, demand, positions),
    "representation over number field" => representations::over_base(group, generators, demand, character),
    "number field image" => representations::image(group, generators, representations, support, coefficients),
    "number field preimages" => representations::preimages(group, generators, base, count, components),
    "inducing sections" => representations::inducing_sections(group, components, elements),
    "cheap components" => samples::cheap_components,
    "is sampling cheaper" => samples::is_cheaper(group, degree),
    "sampled over number field" => samples::over_number_field(wanted, demand, factor),
    "sampled over finite field" => samples::over_finite_field(wanted, field, centre, factors, restricted),
    "adapted basis" => symmetry::over_number_field(field, action, is_finite, answers),
    "finite adapted basis" => symmetry::over_finite_field(field, matrices),
    "seeds" => symmetry::seeds(field, matrices, copies),
    "endomorphisms" => symmetry::endomorphisms(field, matrices),
    "invariant form" => symmetry::invariant_form,
    "is homomorphism" => symmetry::is_homomorphism(source, images),
    "polynomial factors" => modular::fields::factors(field, polynomial),
    "compatible roots" => modular::fields::compatible_roots(field, orders),
    "simple modules" => modular::simples::simple_modules(group, prime, start),
    "regular places" => modular::simples::regular_places(group, prime, representatives),
    "brauer characters" => modular::simples::brauer_characters(simples, classes, field, roots),
    "cartan matrix" => modular::algebra::cartan_matrix(algebra, classes, order),
    "blocks" => modular::algebra::blocks(algebra, classes, order),
    "class sums" => modular::elements::class_sums(group, representatives, coefficients),
    "radical" => modular::elements::radical(simples, group, generators, elements),
    "projective module" => modular::algebra::projective_module(algebra, target, dimension, action),
    "radical layers" => modular::algebra::radical_layers(algebra, module),
    "index bounds" => schur::bounds,
    "index multiples" => schur::multiples(table, characters),
    "bounds along fusion" => schur::along_fusion(own, other, name, is_source, map),
    "bounds over" => schur::over(centre, places, field),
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
