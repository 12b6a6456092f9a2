//! Kernels and solutions in characteristic 0, from their residues.
//!
//! The bases of the representations vary with the prime. So an answer must be one that no basis enters, and the
//! adjoint `M*` singles it out: the solution of least length, and the orthogonal projection onto the kernel. A prime
//! serves if it keeps the rank of the Gram matrix, which is that of `M`.

use num_bigint::BigInt;
use num_integer::Integer;

use super::MatrixQuotient;
use crate::arithmetic::{Field, Matrix, PrimeField, Random, ReducedRoots, Residue, RowSpace, lcm};
use crate::cyclotomic::{AbelianField, Cyclotomic, Height, Lift, Lifted};
use crate::error::{Result, fault};
use crate::group::Element;
use crate::operations::ranks::{cyclotomic_ranks, image_dimension};
use crate::representation::finite::{BlockRank, Semisimple};
use crate::ring::{GroupRing, RingMatrix};

/// The coefficients of random vectors grow by a bit with each try, and soon are as good as generic.
const MAX_TRIES: u32 = 60;

/// From the images of `M`, of `M*` and of some vectors in one representation: the rank of the Gram matrix, and the
/// image of the answer.
type Formula = fn(&PrimeField, [&Matrix<Residue>; 3]) -> Option<(usize, Matrix<Residue>)>;

/// `B (M* M)⁻¹ M*`. It does not matter which solution stands for the first quotient.
fn least_solution(
    field: &PrimeField,
    [matrix, adjoint, vectors]: [&Matrix<Residue>; 3],
) -> Option<(usize, Matrix<Residue>)> {
    let gram = adjoint.mul(field, matrix);
    let solution = gram.solve(field, vectors)?.mul(field, adjoint);
    Some((RowSpace::new(field, &gram).dimension(), solution))
}

/// The projections of the vectors, if they span the kernel. They are multiplied by the non-zero eigenvalues of
/// `M M*`. That makes them polynomials in the entries, where the projections would have the norms of all those
/// eigenvalues for a denominator.
fn projections(
    field: &PrimeField,
    [matrix, adjoint, vectors]: [&Matrix<Residue>; 3],
) -> Option<(usize, Matrix<Residue>)> {
    let mut gram = matrix.mul(field, adjoint);
    let (kernel, image) = (gram.nullspace(field), RowSpace::new(field, &gram));
    let along = image.annihilator(field).transposed_over(field);
    let onto = kernel
        .mul(field, &along)
        .inverse(field)?
        .mul(field, &kernel);
    let coordinates = vectors.mul(field, &along);
    if RowSpace::new(field, &coordinates).dimension() < kernel.height() {
        return None;
    }
    gram.add_product(field, &along, &onto);
    let scale = gram.determinant(field);
    let projections = coordinates.mul(field, &onto).scaled(field, &scale);
    Some((image.dimension(), projections))
}

/// A matrix whose coefficients have the modulus `x^n − 1`.
pub struct CyclotomicSystem<'a> {
    ring: &'a GroupRing<'a>,
    algebra: &'a Semisimple<'a>,
    matrix: &'a RingMatrix,
    adjoint: RingMatrix,
    ranks: Vec<BlockRank>,
}

impl<'a> CyclotomicSystem<'a> {
    pub fn new(
        ring: &'a GroupRing<'a>,
        algebra: &'a Semisimple<'a>,
        matrix: &'a RingMatrix,
    ) -> Result<Self> {
        Ok(Self {
            ranks: cyclotomic_ranks(ring, algebra, matrix, usize::MAX)?,
            adjoint: ring.adjoint(matrix),
            ring,
            algebra,
            matrix,
        })
    }

    /// That of the roots of unity which the representations and the coefficients need.
    fn order(&self) -> u64 {
        let n = self.ring.coefficients().order_of_root();
        lcm(n, self.ring.group().order())
    }

    /// The coefficients of the answer modulo a prime, if that serves.
    fn residues(
        &self,
        roots: &ReducedRoots,
        formula: Formula,
        vectors: &RingMatrix,
    ) -> Option<Vec<Residue>> {
        let (n, mut dimension) = (self.ring.coefficients().order_of_root(), 0);
        let mut work = |degree, x: Vec<Matrix<Residue>>| {
            let (rank, answer) = formula(&roots.field, [&x[0], &x[1], &x[2]])?;
            dimension += degree * rank;
            Some(answer)
        };
        let matrices = [self.matrix, &self.adjoint, vectors];
        let reduced = self.algebra.reduced((roots, n), &matrices, &mut work);
        let mut residues = reduced.ok()??.concat();
        let count = vectors.height() * self.matrix.height() * self.ring.group().order() as usize;
        residues.resize(count, roots.field.zero());
        (dimension == image_dimension(&self.ranks)).then_some(residues)
    }

    /// The answer `X` is lifted until `X M` is proved to be what it is modulo each prime: numbers of this `height`.
    fn lift(&self, formula: Formula, vectors: &RingMatrix, height: &Height) -> Result<Lifted> {
        let field = AbelianField::cyclotomic(self.ring.coefficients().order_of_root());
        let length = self.matrix.length().or(&vectors.length());
        let bits = 4 * image_dimension(&self.ranks) as u64 * field.degree() * length.bits();
        let difference = |own: Height| own.times(&self.matrix.length()).or(height).summed(2);
        let lift = Lift::new(&field, self.order()).dividing(bits);
        lift.proved(&difference, &|roots| self.residues(roots, formula, vectors))
    }

    pub fn solution(&self, vectors: &RingMatrix) -> Result<Option<MatrixQuotient>> {
        let dimension = image_dimension(&self.ranks);
        if dimension < self.matrix.width() * self.ring.group().order() as usize {
            let mut both = self.matrix.clone();
            vectors.rows().for_each(|row| both.push(row));
            let ranks = cyclotomic_ranks(self.ring, self.algebra, &both, usize::MAX)?;
            if image_dimension(&ranks) > dimension {
                return Ok(None);
            }
        }
        let lifted = self.lift(least_solution, vectors, &vectors.coefficient_height())?;
        let shape = [vectors.height(), self.matrix.height()];
        Ok(Some(lifted_matrix(self.ring, shape, lifted)))
    }

    /// As few generators as possible. Modulo a prime they generate a module as large as the kernel, and so they do
    /// in characteristic 0.
    pub fn kernel(&self) -> Result<RingMatrix> {
        let (ring, width) = (self.ring, self.matrix.height());
        let needed = self.ranks.iter().map(|x| width - x.rank / x.degree);
        let shape = [needed.fold(0, usize::max), width];
        if shape[0] == 0 {
            return Ok(Matrix::tabulated(shape, |_, _| ring.zero()));
        }
        let mut random = Random::default();
        for (attempt, roots) in (0..MAX_TRIES).zip(ReducedRoots::sequence(self.order())) {
            // The last unit vectors come first, as they give the kernel of a generic matrix.
            let vectors = Matrix::tabulated(shape, |i, j| match attempt {
                0 => ring.integer(&BigInt::from(i + width - shape[0] == j)),
                _ => {
                    let mut draw = || vec![random.below(1 << attempt).into()];
                    let term = |g: Element| (g, ring.coefficients().reduce(draw()));
                    ring.element(ring.group().elements().map(term))
                }
            });
            if self.residues(&roots, projections, &vectors).is_some() {
                let lifted = self.lift(projections, &vectors, &Height::one())?;
                return Ok(primitive(
                    ring,
                    &lifted_matrix(ring, shape, lifted).numerator,
                ));
            }
        }
        Err(fault("no random vectors generate the kernel"))
    }
}

/// The matrix of this `shape` with these coefficients, entry by entry.
pub fn lifted_matrix(ring: &GroupRing, shape: [usize; 2], lifted: Lifted) -> MatrixQuotient {
    let (numbers, denominator) = lifted.scaled();
    let numerator = |c: &Cyclotomic| ring.coefficients().of_cyclotomic(c);
    let values = Vec::from_iter(numbers.values.iter().map(numerator));
    let mut coefficients = numbers.labels.iter().map(|label| &values[label.index()]);
    let entry = |_, _| ring.element(ring.group().elements().zip(&mut coefficients));
    MatrixQuotient {
        numerator: Matrix::tabulated(shape, entry),
        denominator,
    }
}

/// With each row divided by the greatest common divisor of its integers.
fn primitive(ring: &GroupRing, matrix: &RingMatrix) -> RingMatrix {
    let content = |i: usize| {
        let integers = matrix.row(i).iter().flat_map(|x| x.values()).flatten();
        integers.fold(BigInt::ZERO, |divisor, n| divisor.gcd(n))
    };
    let contents = Vec::from_iter((0..matrix.height()).map(content));
    Matrix::tabulated([matrix.height(), matrix.width()], |i, j| {
        let x = &matrix.row(i)[j];
        let term = |&g: &Element| (g, Vec::from_iter(x.at(g).iter().map(|n| n / &contents[i])));
        ring.element(x.support().iter().map(term))
    })
}
