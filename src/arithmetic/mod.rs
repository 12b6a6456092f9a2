//! Arithmetic that knows neither number fields nor non-abelian groups.

mod abelian;
mod field;
mod integers;
mod labels;
mod linear;
mod polynomial;
mod powers;
mod random;
mod residues;
mod terms;

pub use abelian::basis::AbelianBasis;
pub use abelian::dual::{AbelianGroup, CyclicQuotient};
pub use abelian::kernels;
pub use abelian::kernels::{Vector, dot, split_along, unit_vectors};
pub use abelian::transversal::Transversal;
pub(crate) use field::any::with_field;
pub use field::any::{AnyField, Digits, FieldDescription, quotient};
pub use field::finite::{FieldExtension, FiniteField};
pub use field::numbered::NumberedField;
#[cfg(test)]
pub use field::small::SmallField;
pub(crate) use field::tower::with_extension;
pub use field::tower::{Above, Base};
pub use field::traces::{RootTraces, ramanujan_sums};
pub use field::{Field, PrimeField, Residue};
pub use integers::{
    PrimePower, chinese_remainder, divisors, factor, gcd, inv_mod, lcm, least_divisor, lift_unit,
    mul_mod, neg_mod, pow_mod, power, primary_projection, prime_part, primes, primitive_root,
    totient, unit_generators,
};
pub use labels::{Label, Labelled, ValueTable};
pub use linear::definite::is_positive_definite;
pub use linear::echelon::{Echelon, Krylov};
pub use linear::hermite::InvariantLattice;
pub use linear::integer::{reduce_rows, restrict_rows};
pub use linear::matrix::Matrix;
pub use linear::module::ModuleBasis;
pub use linear::numbers::NumberedVectors;
pub use linear::order::{EmbeddedOrder, Float};
pub use linear::packed::{Line, PackedField, PackedForm, PackedMatrix};
pub use linear::packing::{Entry, Packing};
pub use linear::reduction::LatticeBasis;
pub use linear::row_space::RowSpace;
pub use linear::spectral::{OrthogonalBasis, eigenspaces};
pub use linear::spinning::StandardBasis;
pub use polynomial::convolution::LONG_FACTOR;
pub use polynomial::fourier::{Fourier, cost_per_value};
pub use polynomial::quotient::{PolynomialMatrix, SquareFreeQuotient};
pub use polynomial::{Polynomial, Polynomials};
pub use powers::fill_multiples;
pub use random::Random;
pub use residues::lifting::{Fractions, Remainders};
pub use residues::roots::ReducedRoots;
pub use terms::collect_terms;
