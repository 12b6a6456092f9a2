//! Every packing against a plain, slow twin: lists of lists, with a product by the definition and elimination
//! from the textbook.

use crate::arithmetic::field::finite::FieldExtension;
use crate::arithmetic::*;

type Lists<F> = Vec<Vec<<F as Field>::Element>>;

fn product<F: Field>(field: &F, a: &Lists<F>, b: &Lists<F>, width: usize) -> Lists<F> {
    let entry =
        |row: &[_], j: usize| field.sum(row.iter().zip(b).map(|(x, y)| field.mul(x, &y[j])));
    let row = |row: &Vec<_>| (0..width).map(|j| entry(row, j)).collect();
    a.iter().map(row).collect()
}

fn reduced<F: Field>(field: &F, mut rows: Lists<F>, width: usize) -> Lists<F> {
    let mut rank = 0;
    for j in 0..width {
        if let Some(i) = (rank..rows.len()).find(|&i| !field.is_zero(&rows[i][j])) {
            rows.swap(rank, i);
            let scale = field.inv(&rows[rank][j]);
            let pivot = Vec::from_iter(rows[rank].iter().map(|x| field.mul(x, &scale)));
            for row in &mut rows {
                let c = row[j].clone();
                for (x, y) in row.iter_mut().zip(&pivot) {
                    *x = field.sub(x, &field.mul(&c, y));
                }
            }
            rows[rank] = pivot;
            rank += 1;
        }
    }
    rows.truncate(rank);
    rows
}

fn lists<P: Packing>(field: &P, matrix: &Matrix<P::Word>) -> Lists<P::Entries> {
    let list = |row| (0..matrix.width()).map(|j| field.entry(row, j)).collect();
    matrix.rows().map(list).collect()
}

/// Some of its columns are zero.
fn random_matrix<P: Packing<Entries: FiniteField>>(
    field: &P,
    [height, width]: [usize; 2],
    random: &mut Random,
) -> Matrix<P::Word> {
    let gap = 2 + random.below(200) as usize;
    Matrix::from_fn(field, height, width, |_, row| {
        for j in (0..width).filter(|j| j % gap != 1) {
            field.set_entry(row, j, field.entries().random(random));
        }
    })
}

fn check_shape<P: Packing<Entries: FiniteField>>(field: &P, [l, m, n]: [usize; 3]) {
    let (entries, random) = (field.entries(), &mut Random::new((l * m + n) as u64));
    let [a, b] = [[l, m], [m, n]].map(|shape| random_matrix(field, shape, random));
    let c = a.mul(field, &b);
    assert!(lists(field, &c) == product(entries, &lists(field, &a), &lists(field, &b), n));
    assert!(
        c.transposed_over(field)
            == b.transposed_over(field)
                .mul(field, &a.transposed_over(field))
    );

    let space = RowSpace::new(field, &c);
    assert!(lists(field, space.basis()) == reduced(entries, lists(field, &c), n));
    let mut span = Echelon::new(field);
    let count = c.rows().filter(|row| span.insert(row.to_vec())).count();
    assert_eq!(count, space.dimension());

    let nullspace = c.nullspace(field);
    assert!(nullspace.mul(field, &c).is_zero(field));
    assert_eq!(
        [
            nullspace.height(),
            RowSpace::new(field, &nullspace).dimension()
        ],
        [l - count; 2]
    );

    assert!(b.solve(field, &c).unwrap().mul(field, &b) == c);
    let everything = Matrix::identity(field, n);
    assert_eq!(c.solve(field, &everything).is_some(), count == n);
}

fn check_square<P: Packing<Entries: FiniteField>>(field: &P, side: usize) {
    let (entries, random) = (field.entries(), &mut Random::new(side as u64));
    let [mut a, mut b] = [(); 2].map(|()| random_matrix(field, [side; 2], random));
    let gap = Matrix::zero(field, side / 2, side - side / 2);
    a.place(field, [0, side / 2], &gap);
    b.place(field, [0, side / 2], &gap);

    let polynomial = a.characteristic_polynomial(field);
    assert!(polynomial.len() == side + 1 && a.substituted(field, &polynomial).is_zero(field));
    let x = entries.random(random);
    let shifted = a.substituted(field, &[x.clone(), entries.neg(&entries.one())]);
    let determinant = shifted.determinant(field);
    assert!(Polynomials(entries).evaluate(&polynomial, &x) == determinant);
    assert_eq!(
        shifted.inverse(field).is_none(),
        entries.is_zero(&determinant)
    );

    let (seed, maps) = (a.part(field, 0..1, 0..side), [a, b]);
    let mut closure = lists(field, &seed);
    for _ in 0..side {
        let images = maps
            .each_ref()
            .map(|x| product(entries, &closure, &lists(field, x), side));
        closure = reduced(entries, [closure, images.concat()].concat(), side);
    }
    assert!(lists(field, RowSpace::spun(field, &seed, &maps).basis()) == closure);
    let (seeds, image) = ([seed.row(0).to_vec()], |v: &[_], i: usize| {
        maps[i].image(field, v)
    });
    let basis = StandardBasis::new(&mut Echelon::new(field), seeds, 2, image, side);
    let basis = lists(field, &Matrix::from_rows(field, side, basis.vectors));
    assert!(basis.len() == closure.len() && reduced(entries, basis, side) == closure);
}

fn check<P: Packing<Entries: FiniteField>>(field: &P, shapes: &[[usize; 3]]) {
    let small = [
        [0, 3, 2],
        [3, 0, 2],
        [3, 2, 0],
        [1, 1, 1],
        [13, 9, 70],
        [40, 35, 33],
    ];
    (small.iter().chain(shapes)).for_each(|&shape| check_shape(field, shape));
    [2, 9, 20].into_iter().for_each(|n| check_square(field, n));
}

fn numbered(p: u64, degree: usize) -> NumberedField {
    let random = &mut Random::default();
    let small = SmallField::prime(p)
        .and_then(|base| base.extension(&FieldExtension::of_degree(&base, degree, random).modulus));
    let base = PrimeField::new(p);
    let modulus = FieldExtension::of_degree(&base, degree, random).modulus;
    small.map_or_else(
        || NumberedField::quotient(&base, &modulus).unwrap(),
        |field| NumberedField::small(&field),
    )
}

#[test]
fn packed_rows_agree_with_the_twin() {
    let shapes = [[230, 70, 90], [14, 1100, 66], [66, 67, 530]];
    for (p, degree) in [
        (2, 1),
        (3, 1),
        (5, 1),
        (251, 1),
        (2, 2),
        (3, 3),
        (2, 8),
        (7, 2),
    ] {
        let field = PackedField::new(numbered(p, degree));
        check(&field, &shapes);
        check(&field.portable(), &shapes[..1]);
    }
    for (p, degree) in [(2, 11), (3, 6), (257, 2)] {
        check(&PackedField::new(numbered(p, degree)), &[]);
    }
    check(&PackedField::prime(257), &shapes);
    check(&PackedField::prime((1 << 31) - 1), &shapes[..1]);
    check(&PackedField::prime((1 << 63) - 25), &shapes[..1]);
}

#[test]
fn rows_of_elements_agree_with_the_twin() {
    let four = SmallField::prime(2).unwrap().extension(&[1, 1, 1]).unwrap();
    check(&four.extension(&[2, 1, 1]).unwrap(), &[[70, 80, 65]]);
    check(&PrimeField::new((1 << 61) - 1), &[]);
}

#[test]
fn the_largest_sums_do_not_overflow() {
    let (field, depth) = (PackedField::prime(251), 2100);
    let row = |width| field.row_of(std::iter::repeat_n(250, width));
    let full = |height, width| Matrix::from_rows(&field, width, vec![row(width); height]);
    let product = full(12, depth).mul(&field, &full(depth, 3));
    assert_eq!(lists(&field, &product), [[depth as u64 % 251; 3]; 12]);
}

#[test]
fn threads_give_the_same_product() {
    let (field, random) = (PackedField::prime(3), &mut Random::default());
    let [a, b] = [(); 2].map(|()| random_matrix(&field, [900; 2], random));
    let mut by_rows = Matrix::zero(&field, 900, 900);
    by_rows.add_product_by_rows(&field, &a, &b);
    assert!(a.mul(&field, &b) == by_rows);
}

#[test]
fn factors_are_irreducible_and_multiply_back() {
    let random = &mut Random::default();
    for (p, degree) in [(2, 1), (2, 3), (3, 1), (5, 2), (1009, 1)] {
        let field = numbered(p, degree);
        let ring = Polynomials(&field);
        for length in 0..25 {
            let lower = (0..length).map(|_| field.random(random));
            let f = Vec::from_iter(lower.chain([1]));
            let f = ring.mul(&ring.mul(&f, &f), &[0, 1, 0, 0, 0, 0, 0, 0, 1]);
            let (mut product, mut seen) = (vec![1], Vec::<Vec<u64>>::new());
            for (factor, multiplicity) in ring.factors(f.clone()) {
                assert!(FieldExtension::new(&field, factor.clone()).is_field());
                assert!(seen.iter().all(|x| x.len() <= factor.len() && *x != factor));
                (0..multiplicity).for_each(|_| product = ring.mul(&product, &factor));
                seen.push(factor);
            }
            assert_eq!(product, f);
        }
    }
}

#[test]
fn a_shift_has_the_minimal_polynomial_of_its_period() {
    let field = PrimeField::new(5);
    let vector = [1, 2, 0, 1, 2, 0].map(|n| field.residue(n)).to_vec();
    let krylov = Krylov::new(&field, vector, |v| [&v[1..], &v[..1]].concat());
    assert_eq!(krylov.minimal, [4, 0, 0, 1].map(|n| field.residue(n)));
}

#[test]
fn an_irreducible_polynomial_falls_into_conjugate_factors() {
    for (p, degree, above) in [(2, 12, 8), (2, 20, 20), (3, 6, 4), (7, 3, 2), (257, 4, 2)] {
        let (prime, field) = (PrimeField::new(p), numbered(p, above));
        let monic = FieldExtension::of_degree(&prime, degree, &mut Random::default()).modulus;
        let ring = Polynomials(&field);
        let factors = ring.factors(monic.iter().map(|c| c.lift()).collect());
        let mut both = [
            factors.map(|x| x.0).collect(),
            ring.conjugate_factors(&prime, &monic),
        ];
        both.iter_mut()
            .for_each(|factors: &mut Vec<_>| factors.sort());
        assert_eq!(both[0], both[1]);
    }
}
