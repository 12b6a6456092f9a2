//! Matrices over finite fields, which cross the boundary as lists of GAP's compressed vectors.

use serde::Deserialize;

use crate::arithmetic::{AnyField, Line, Matrix, PackedField, PackedMatrix, Packing};
use crate::error::{Error, Result};
use crate::runtime;
use crate::wire::{FieldRow, expected};

#[derive(Deserialize)]
struct CodedFieldRecord {
    field: AnyField,
    /// For a field whose vectors GAP compresses, that of all elements by their numbers.
    elements: Option<FieldRow>,
}

/// A field, with the digits that GAP has for its elements.
#[derive(Deserialize)]
#[serde(try_from = "CodedFieldRecord")]
pub struct CodedField {
    pub any: AnyField,
    packed: Option<PackedField>,
    /// The digit for each number, and the number for each digit.
    codes: Option<[Vec<u8>; 2]>,
}

/// The digits of a compressed vector.
fn digits(size: u32, length: u32, bytes: &[u8]) -> impl Iterator<Item = usize> {
    let of_byte = move |&byte: &u8| {
        let quotients = std::iter::successors(Some(u32::from(byte)), move |n| Some(n / size));
        (quotients.take(FieldRow::digits_in_byte(size))).map(move |n| (n % size) as usize)
    };
    bytes.iter().flat_map(of_byte).take(length as usize)
}

impl TryFrom<CodedFieldRecord> for CodedField {
    type Error = Error;

    fn try_from(CodedFieldRecord { field, elements }: CodedFieldRecord) -> Result<Self> {
        let mut codes = None;
        if let Some(FieldRow::Compressed {
            size,
            length,
            bytes,
        }) = elements
        {
            let forth = Vec::from_iter(digits(size, length, &bytes).map(|digit| digit as u8));
            let number = |digit| Some(forth.iter().position(|&x| u32::from(x) == digit)? as u8);
            let back = (0..size).map(number).collect::<Option<_>>();
            let back =
                back.filter(|_| field.size() == size.into() && length == size && forth[0] == 0);
            codes = Some([
                forth,
                back.ok_or_else(|| expected("a vector of all elements"))?,
            ]);
        }
        Ok(Self {
            packed: field.numbered().map(PackedField::new),
            any: field,
            codes,
        })
    }
}

impl CodedField {
    pub fn packed(&self) -> Result<&PackedField> {
        let cause = "the field of the simple modules exceeds the limit of 2^63 elements";
        self.packed.as_ref().ok_or_else(|| cause.into())
    }

    fn read_row(&self, row: &FieldRow, width: usize) -> Option<Vec<Line>> {
        let field = self.packed.as_ref()?;
        let (count, mut lines) = (field.entries().count(), field.zero_row(width));
        match *row {
            FieldRow::Numbers(ref numbers) => {
                let fits = numbers.len() == width && numbers.iter().all(|&x| x < count);
                return fits.then(|| field.row_of(numbers.iter().copied()));
            }
            FieldRow::Compressed { size, length, .. }
                if (count, width) != (size.into(), length as usize) =>
            {
                return None;
            }
            FieldRow::Compressed {
                size: 2, ref bytes, ..
            } => {
                bytemuck::cast_slice_mut(&mut lines)[..bytes.len()].copy_from_slice(bytes);
                // GAP may leave bits beyond the end.
                (width..8 * bytes.len()).for_each(|j| field.set_entry(&mut lines, j, 0));
            }
            FieldRow::Compressed {
                size,
                length,
                ref bytes,
            } => {
                let numbers = &self.codes.as_ref()?[1];
                for (j, digit) in digits(size, length, bytes).enumerate() {
                    field.set_entry(&mut lines, j, numbers[digit].into());
                }
            }
        }
        Some(lines)
    }

    pub fn read(&self, rows: &[FieldRow], width: usize) -> Result<PackedMatrix> {
        let mut matrix = Matrix::zero(self.packed()?, 0, width);
        for row in rows {
            runtime::checkpoint();
            let row = self.read_row(row, width);
            matrix.push(&row.ok_or_else(|| expected("a matrix over the field"))?);
        }
        Ok(matrix)
    }

    pub fn write(&self, matrix: &PackedMatrix) -> Result<Vec<FieldRow>> {
        let (field, width) = (self.packed()?, matrix.width());
        let write_row = |row: &[Line]| {
            runtime::checkpoint();
            let Some([digits, _]) = &self.codes else {
                runtime::demand_room::<u64>(width);
                return FieldRow::Numbers((0..width).map(|j| field.entry(row, j)).collect());
            };
            let (size, per_byte) = (digits.len(), FieldRow::digits_in_byte(digits.len() as u32));
            let byte = |start: usize| {
                let part = (start..width.min(start + per_byte)).rev();
                part.fold(0, |byte, j| {
                    byte * size + usize::from(digits[field.entry(row, j) as usize])
                }) as u8
            };
            FieldRow::Compressed {
                size: size as u32,
                length: width as u32,
                bytes: match size {
                    2 => bytemuck::cast_slice(row)[..width.div_ceil(8)].to_vec(),
                    _ => (0..width).step_by(per_byte).map(byte).collect(),
                },
            }
        };
        Ok(matrix.rows().map(write_row).collect())
    }
}
