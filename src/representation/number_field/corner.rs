//! Elements of the group algebra that have a known rank on the simple module.
//!
//! For a representation `ρ` of a subgroup, `f = Σ ρ(h⁻¹)₁₁ h` is a multiple of a primitive idempotent.
//! Its rank on any module is the multiplicity of `ρ`. If `ρ` is written over a least splitting field,
//! the trace of `f` down to a subfield has that rank times the degree of the extension.

use std::ops::Range;

use super::Representation;
use super::fields::automorphisms_over;
use crate::arithmetic::{Field, ReducedRoots, Residue};
use crate::cyclotomic::AbelianField;
use crate::group::{Element, ElementSet, Group, SubgroupView};
use crate::representation::induced::InducedModule;
use crate::runtime;

pub struct Corner {
    pub representation: Representation,
    /// Those of the subgroup, in the whole group.
    generators: Vec<Element>,
    /// A spanning tree of the subgroup.
    nodes: Vec<TreeNode>,
}

struct TreeNode {
    /// Both in the subgroup.
    element: Element,
    inverse: Element,
    /// The one that leads here from the parent.
    generator: usize,
    children: Range<usize>,
}

impl Corner {
    /// The `representation` is given on the generators of the subgroup.
    pub fn new(view: &SubgroupView, representation: Representation) -> Self {
        let node = |element, generator| TreeNode {
            element,
            inverse: view.inv(element),
            generator,
            children: 0..0,
        };
        let (mut nodes, mut met) = (vec![node(Element::IDENTITY, 0)], ElementSet::empty(view));
        met.insert(Element::IDENTITY);
        for parent in 0..view.order() as usize {
            runtime::checkpoint();
            let (first, x) = (nodes.len(), nodes[parent].element);
            let products = view
                .generators()
                .iter()
                .map(|&g| view.mul(x, g))
                .enumerate();
            nodes.extend(
                products
                    .filter(|&(_, y)| met.insert(y))
                    .map(|(i, y)| node(y, i)),
            );
            nodes[parent].children = first..nodes.len();
        }
        let generators = view.generators().iter().map(|&g| view.embed(g)).collect();
        Self {
            representation,
            generators,
            nodes,
        }
    }

    /// Visits each element with the image of `start`, given the `image` under each generator.
    fn walk(
        &self,
        start: Vec<Residue>,
        image: impl Fn(&[Residue], usize) -> Vec<Residue>,
        mut visit: impl FnMut(&TreeNode, &[Residue]),
    ) {
        let mut pending = vec![(&self.nodes[0], start)];
        while let Some((node, vector)) = pending.pop() {
            runtime::checkpoint();
            visit(node, &vector);
            let children = self.nodes[node.children.clone()].iter();
            pending.extend(children.map(|child| (child, image(&vector, child.generator))));
        }
    }

    /// The action on `module` of the trace down to `base`, modulo a prime with the roots of unity of
    /// this `order`.
    pub fn action(
        &self,
        base: &AbelianField,
        module: &InducedModule,
        roots: &ReducedRoots,
        order: u64,
    ) -> Option<impl Fn(&[Residue]) -> Vec<Residue> + use<'_>> {
        let (field, rho) = (roots.field, &self.representation);
        let mut coefficients = runtime::filled(Residue::ZERO, self.nodes.len());
        for unit in automorphisms_over(&rho.field, base, order) {
            let (matrices, zero) = (
                rho.reduce(&roots.conjugate(unit))?,
                vec![Residue::ZERO; rho.degree],
            );
            let image = |row: &[Residue], g: usize| {
                let mut image = zero.clone();
                matrices[g].add_image(&field, &mut image, row);
                image
            };
            self.walk([&[field.one()], &zero[1..]].concat(), image, |node, row| {
                let sum = &mut coefficients[node.inverse.index()];
                *sum = field.add(sum, &row[0]);
            });
        }
        let powers = roots.all(module.order);
        let actions = Vec::from_iter(
            self.generators
                .iter()
                .map(|&g| module.action(g, |j| powers[j as usize])),
        );
        Some(move |vector: &[Residue]| {
            let mut sum = runtime::filled(Residue::ZERO, vector.len());
            self.walk(
                vector.to_vec(),
                |v, g| actions[g].image(&field, v),
                |node, image| {
                    field.add_multiple(&mut sum, &coefficients[node.element.index()], image);
                },
            );
            sum
        })
    }
}
