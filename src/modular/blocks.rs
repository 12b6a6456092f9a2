//! The Cartan matrix and the blocks, from the Brauer characters `ψᵢ` of the simple modules alone.
//!
//! Let `Ψᵢ` be the character of the projective cover, and `fᵢ` the dimension of the endomorphisms. On the regular
//! classes `⟨Ψᵢ, ψⱼ⟩` is `fᵢ` or zero. As `Ψᵢ = Σ cᵢⱼ ψⱼ`, the Cartan matrix is `diag(f)` times the inverse of the Gram
//! matrix of the `ψᵢ`. Galois conjugate classes share their lift of the roots of unity, and no other choice matters.

use serde::Serialize;

use super::brauer::{BrauerCharacter, RootLift};
use super::classes::RegularClasses;
use crate::arithmetic::{Digits, Field, FiniteField, Matrix, collect_terms, prime_part};
use crate::error::{Result, fault};
use crate::wire::{Position, Positions};

/// A simple module over the field of the algebra.
pub struct SimpleCharacter {
    pub character: BrauerCharacter,
    /// The dimension of its endomorphisms.
    pub centre_degree: u128,
}

pub struct CartanData<'a> {
    classes: &'a RegularClasses,
    order: u128,
    simples: Vec<SimpleCharacter>,
    pub matrix: Vec<Vec<u64>>,
}

#[derive(Serialize)]
#[serde(rename_all = "camelCase")]
pub struct Block {
    #[serde(with = "Positions")]
    pub components: Vec<usize>,
    pub dimension: u128,
    /// Those of its idempotent on the regular classes. On the others it vanishes.
    coefficients: Vec<Digits>,
    /// A Sylow subgroup of its centraliser is a defect group, of this order.
    defect_class: Position,
    pub defect_order: u128,
}

impl<'a> CartanData<'a> {
    /// The entries are found modulo a prime. No residue exceeds the entry that it stands for, so they are proved
    /// when the dimensions of the projective modules sum to the `order`.
    pub fn new(
        classes: &'a RegularClasses,
        order: u128,
        simples: Vec<SimpleCharacter>,
    ) -> Result<Self> {
        let (roots, count) = (classes.roots()?, simples.len());
        let field = &roots.field;
        let weights = classes
            .classes
            .iter()
            .map(|class| field.wide_residue(class.centraliser));
        let weights = Vec::from_iter(weights.map(|order| field.inv(&order)));
        let table = |power| {
            let rows = simples
                .iter()
                .map(|x| x.character.residues(classes, &roots, power));
            Matrix::from_rows(field, weights.len(), rows)
        };
        let mut weighted = table(-1);
        for i in 0..count {
            (weighted.row_mut(i).iter_mut().zip(&weights)).for_each(|(x, w)| *x = field.mul(x, w));
        }
        let gram = table(1).mul(field, &weighted.transposed_over(field));
        let inverse = gram
            .inverse(field)
            .ok_or_else(|| fault("the Brauer characters are dependent"))?;
        let row = |(simple, row): (&SimpleCharacter, &[_])| {
            let f = field.wide_residue(simple.centre_degree);
            row.iter().map(|x| field.mul(x, &f).lift()).collect()
        };
        let data = Self {
            matrix: simples.iter().zip(inverse.rows()).map(row).collect(),
            classes,
            order,
            simples,
        };
        if data.dimension(0..count) != order {
            return Err(fault("the projective modules do not sum to the algebra"));
        }
        Ok(data)
    }

    /// `Ψᵢ(1) / fᵢ`, the degree of the projective cover of each of its Brauer characters.
    fn projective_degree(&self, i: usize) -> u128 {
        let terms = self.matrix[i].iter().zip(&self.simples);
        let dimension: u128 = terms
            .map(|(&c, x)| u128::from(c) * x.character.degree())
            .sum();
        dimension / self.simples[i].centre_degree
    }

    /// That of the part of the regular module with these heads.
    fn dimension(&self, components: impl Iterator<Item = usize>) -> u128 {
        (components.map(|i| self.projective_degree(i) * self.simples[i].character.degree())).sum()
    }

    /// The classes of simple modules that projective ones link, in the order of their first members. The `lifts`
    /// are those of the characters.
    pub fn blocks<F: FiniteField>(
        &self,
        field: &F,
        p: u64,
        lifts: &[RootLift<F>],
    ) -> Result<Vec<Block>> {
        let (mut is_met, mut blocks) = (vec![false; self.simples.len()], Vec::new());
        while let Some(first) = is_met.iter().position(|&met| !met) {
            let (mut components, mut pending) = (Vec::new(), vec![first]);
            while let Some(i) = pending.pop() {
                if !std::mem::replace(&mut is_met[i], true) {
                    components.push(i);
                    pending
                        .extend((0..is_met.len()).filter(|&j| self.matrix[i][j] > 0 && !is_met[j]));
                }
            }
            components.sort_unstable();
            blocks.push(self.block(field, p, lifts, components)?);
        }
        Ok(blocks)
    }

    /// At a regular `g` the idempotent has the coefficient `Σ Φ(1) φ(g⁻¹) / |G|`, over its Brauer characters (Osima
    /// 1955). Among the classes where that is not zero, the largest defect groups are the block's (Brauer's min-max
    /// theorem). Their order is checked against the degrees, whose least power of `p` gives the defect too.
    fn block<F: FiniteField>(
        &self,
        field: &F,
        p: u64,
        lifts: &[RootLift<F>],
        components: Vec<usize>,
    ) -> Result<Block> {
        let mut sum = BrauerCharacter(vec![Vec::new(); self.classes.cycles.len()]);
        for &i in &components {
            let factor = self.projective_degree(i) as i128;
            for (terms, own) in sum.0.iter_mut().zip(&self.simples[i].character.0) {
                terms.extend(own.iter().map(|&(j, count)| (j, count * factor)));
                collect_terms(terms);
            }
        }
        let classes = &self.classes.classes;
        let coefficients = (classes.iter())
            .map(|class| {
                lifts[class.cycle.0].reduce(&sum.value(self.classes, class, -1, self.order))
            })
            .collect::<Result<Vec<_>>>()?;

        let degree =
            |&i: &usize| self.simples[i].character.degree() / self.simples[i].centre_degree;
        let least = components.iter().map(|i| prime_part(degree(i), p)).min();
        let defect_order = prime_part(self.order, p) / least.expect("a block is not empty");
        let support = (0..classes.len()).filter(|&c| !field.is_zero(&coefficients[c]));
        let defect = |&c: &usize| prime_part(classes[c].centraliser, p);
        let class = support
            .max_by_key(defect)
            .filter(|c| defect(c) == defect_order);
        Ok(Block {
            dimension: self.dimension(components.iter().copied()),
            components,
            coefficients: coefficients.iter().map(|c| Digits::of(field, c)).collect(),
            defect_class: Position(class.ok_or_else(|| fault("a block has no defect class"))?),
            defect_order,
        })
    }
}
