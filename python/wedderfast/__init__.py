"""The Wedderburn decomposition of group algebras, through the GAP package Wedderfast.

>>> decompose((24, 3), "Rationals").formula
'Q + Q(zeta 3) + M2(Q(zeta 3)) + M3(Q) + H(Q)'

GAP starts with the first call that needs it.
"""

from .arrays import GroupAlgebra
from .components import Component, Decomposition, FiniteField, Invariants, NumberField, decompose
from .errors import WedderfastError
from .idempotents import central_idempotents, primitive_idempotents
from .matrices import Representation, representations
from .modular import Block, BlockDecomposition, SimpleModule, blocks
from .orthonormal import OrthonormalBasis, OrthonormalPart
from .records import CensusRecord, read_census
from .session import load
from .symmetry import AdaptedBasis, AdaptedPart, invariant_form, symmetry_adapted_basis
from .tables import CharacterTable, ConjugacyClass, characters
from .values import Cyclotomic, EntryField

__all__ = [
    "AdaptedBasis",
    "AdaptedPart",
    "Block",
    "BlockDecomposition",
    "CensusRecord",
    "CharacterTable",
    "Component",
    "ConjugacyClass",
    "Cyclotomic",
    "Decomposition",
    "EntryField",
    "FiniteField",
    "GroupAlgebra",
    "Invariants",
    "NumberField",
    "OrthonormalBasis",
    "OrthonormalPart",
    "Representation",
    "SimpleModule",
    "WedderfastError",
    "blocks",
    "central_idempotents",
    "characters",
    "decompose",
    "invariant_form",
    "load",
    "primitive_idempotents",
    "read_census",
    "representations",
    "symmetry_adapted_basis",
]
