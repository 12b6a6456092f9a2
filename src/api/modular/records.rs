//! Modules and polynomials, as they cross the boundary.

use serde::{Deserialize, Serialize};

use crate::api::vectors::CodedField;
use crate::arithmetic::{Digits, FiniteField, Packing, Polynomial};
use crate::error::{Error, Result};
use crate::modular::module::Module;
use crate::modular::simple::SimpleModule;
use crate::wire::{FieldRow, expected, require};

/// Evaluates an expression in which `$field` is the [`CodedField`] as a packing. Its characteristic fits a word.
macro_rules! with_packing {
    ($coded:expr, |$field:ident| $work:expr) => {
        match ($coded.packed(), &$coded.any) {
            (Ok($field), _) => $work,
            (_, $crate::arithmetic::AnyField::Extension(base, polynomial)) => {
                let $field = &$crate::arithmetic::quotient(base, polynomial.chunks(1));
                $work
            }
            (Err(error), _) => Err(error),
        }
    };
}
pub(super) use with_packing;

/// The matrices of the generators.
pub type ModuleRows = Vec<Vec<FieldRow>>;

pub fn read_module(field: &CodedField, matrices: &ModuleRows) -> Result<Module> {
    let dimension = matrices.first().map_or(0, Vec::len);
    let is_square = |rows: &Vec<FieldRow>| rows.len() == dimension;
    require(dimension > 0 && matrices.iter().all(is_square), "a module")?;
    let generators = matrices.iter().map(|rows| field.read(rows, dimension));
    Ok(Module {
        dimension,
        generators: generators.collect::<Result<_>>()?,
    })
}

pub fn write_module(field: &CodedField, module: &Module) -> Result<ModuleRows> {
    module.generators.iter().map(|g| field.write(g)).collect()
}

pub fn monic<F: FiniteField>(field: &F, coefficients: &[Digits]) -> Result<Polynomial<F>> {
    let polynomial = Vec::from_iter(coefficients.iter().map(|c| field.with_digits(&c.0)));
    let fits = polynomial.len() > 1 && polynomial.last() == Some(&field.one());
    require(fits, "a monic polynomial").map(|()| polynomial)
}

pub fn prime_of(field: &CodedField) -> Result<u64> {
    let numbers = field.packed()?.entries();
    require(numbers.degree() == 1, "a prime field").map(|()| numbers.prime())
}

#[derive(Serialize, Deserialize)]
pub struct SimpleRecord {
    matrices: ModuleRows,
    polynomial: Vec<u64>,
}

impl SimpleRecord {
    pub fn new(prime: &CodedField, simple: SimpleModule) -> Result<Self> {
        Ok(Self {
            matrices: write_module(prime, &simple.module)?,
            polynomial: simple.polynomial,
        })
    }

    fn read(self, prime: &CodedField, generators: usize) -> Result<SimpleModule> {
        let (module, polynomial) = (read_module(prime, &self.matrices)?, self.polynomial);
        let p = prime_of(prime)?;
        let fits = self.matrices.len() == generators
            && matches!(polynomial[..], [_, .., 1])
            && polynomial.iter().all(|&c| c < p)
            && module.dimension.is_multiple_of(polynomial.len() - 1);
        require(fits, "a simple module").map(|()| SimpleModule { module, polynomial })
    }
}

#[derive(Deserialize)]
struct SimplesRecord {
    prime: CodedField,
    modules: Vec<SimpleRecord>,
}

/// Some simple modules over the prime field.
#[derive(Deserialize)]
#[serde(try_from = "SimplesRecord")]
pub struct Simples {
    pub prime: CodedField,
    pub p: u64,
    /// The number of the group's generators.
    pub generators: usize,
    pub modules: Vec<SimpleModule>,
}

impl TryFrom<SimplesRecord> for Simples {
    type Error = Error;

    fn try_from(SimplesRecord { prime, modules }: SimplesRecord) -> Result<Self> {
        let first = modules.first().ok_or_else(|| expected("a module"))?;
        let (p, generators) = (prime_of(&prime)?, first.matrices.len());
        let modules = modules.into_iter().map(|x| x.read(&prime, generators));
        Ok(Self {
            modules: modules.collect::<Result<_>>()?,
            prime,
            p,
            generators,
        })
    }
}

impl Simples {
    pub fn check_field(&self, field: &impl FiniteField) -> Result<()> {
        let fits = field.characteristic() == self.p.into();
        require(fits, "fields of one characteristic")
    }
}
