//! The radical of the group algebra over the prime field, as the kernel of the map onto the endomorphisms of the
//! simple modules. Over a larger field it has the same basis.

use super::simple::SimpleModule;
use crate::arithmetic::{Field, Matrix, PackedField, PackedMatrix, Packing, RowSpace};
use crate::error::{Result, fault, refuse};
use crate::group::{Element, Group};
use crate::policy::check_entries;
use crate::runtime;

/// A basis in reduced echelon form. Elements of the group go by their places in a given list.
pub struct Radical {
    /// The first elements that are a basis modulo the radical.
    pub independent: Vec<usize>,
    /// For each other element, the combination of those that makes it a member.
    pub complements: PackedMatrix,
}

impl Radical {
    /// The `generators` are those of the `simples`, and each element of the group has a place in `elements`.
    pub fn new(
        field: &PackedField,
        group: &dyn Group,
        (generators, elements): (&[Element], &[Element]),
        simples: &[SimpleModule],
    ) -> Result<Self> {
        let rank: usize = simples
            .iter()
            .map(|x| x.degree() * x.module.dimension)
            .sum();
        check_entries([[group.order(), rank as u64]])?;
        let tree = cayley_tree(group, generators);
        if tree.len() + 1 != elements.len() {
            refuse!("the generators do not generate the group");
        }
        let (mut images, mut start) = (Matrix::zero(field, elements.len(), rank), 0);
        for simple in simples {
            runtime::progress("columns of the simple modules", start as u64, rank as u64);
            let (height, width) = (simple.degree(), simple.module.dimension);
            let identity = simple.leading_rows(field, &Matrix::identity(field, width));
            let store = |images: &mut PackedMatrix, x: Element, rows: &PackedMatrix| {
                for (i, row) in rows.rows().enumerate() {
                    field.paste(images.row_mut(x.index()), start + i * width, row, 0..width);
                }
            };
            store(&mut images, Element::IDENTITY, &identity);
            for &(x, parent, number) in &tree {
                let rows = Matrix::from_fn(field, height, width, |i, row| {
                    let first = start + i * width;
                    field.paste(row, 0, images.row(parent.index()), first..first + width);
                });
                let moved = rows.mul(field, &simple.module.generators[number]);
                store(&mut images, x, &moved);
            }
            start += height * width;
        }

        let images = Matrix::from_rows(field, rank, elements.iter().map(|x| images.row(x.index())));
        let space = RowSpace::new(field, &images.transposed_over(field));
        if space.dimension() != rank {
            return Err(fault("the algebra does not map onto its simple components"));
        }
        let dependent = space.basis().columns(field, &space.free_columns());
        Ok(Self {
            independent: space.pivots().to_vec(),
            complements: (dependent.transposed_over(field)).scaled(field, &field.entries().neg(&1)),
        })
    }
}

/// Each element but the identity, as the product of an earlier one and the generator of some number.
fn cayley_tree(group: &dyn Group, generators: &[Element]) -> Vec<(Element, Element, usize)> {
    let mut is_met = runtime::filled(false, group.order() as usize);
    let (mut tree, mut parent, mut next) = (Vec::new(), Some(Element::IDENTITY), 0);
    is_met[Element::IDENTITY.index()] = true;
    while let Some(x) = parent {
        runtime::checkpoint();
        for (number, &g) in generators.iter().enumerate() {
            let product = group.mul(x, g);
            if !std::mem::replace(&mut is_met[product.index()], true) {
                tree.push((product, x, number));
            }
        }
        (parent, next) = (tree.get(next).map(|node| node.0), next + 1);
    }
    tree
}
