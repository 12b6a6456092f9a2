//! Norm equations by PARI/GP, in a process of its own. Its input is `norm.gp` and one call on integers.

use std::collections::VecDeque;
use std::fs::File;
use std::io::{ErrorKind, Seek, Write, read_to_string};
use std::os::unix::process::CommandExt;
use std::process::{Child, Command, Stdio};
use std::sync::mpsc::{RecvTimeoutError, channel};
use std::sync::{Mutex, PoisonError};
use std::time::{Duration, SystemTime};

use num_bigint::BigInt;

use super::ADVICE;
use super::norm::NormEquation;
use super::number::{self, Number, reduce_all};
use crate::arithmetic::field::{Field, Residue};
use crate::arithmetic::integers::lift_unit;
use crate::arithmetic::linear::matrix::Matrix;
use crate::arithmetic::residues::roots::ReducedRoots;
use crate::cyclotomic::AbelianField;
use crate::error::{Error, Result};
use crate::runtime;

/// An equation that takes longer is out of reach.
const SECONDS: u64 = 60;

/// A solution in the field of the equation, or `None` if it has none.
///
/// The period of the conductor generates an abelian field. With `x` that of the field and `y` that of the
/// base, every number goes to PARI and comes back on the basis of the `xⁱ yʲ`, with `j` running fastest.
pub fn solve(equation: &NormEquation) -> Result<Option<Number>> {
    let (field, base) = (&equation.field, equation.base());
    let [x, y] = [field, &base].map(|field| Number::period(field, 1));
    let (k, f) = (equation.degree as usize, base.degree() as usize);
    let basis = |roots: &ReducedRoots| {
        let prime = &roots.field;
        let (xs, ys) = (
            prime.powers(&x.reduce(roots)?, k),
            prime.powers(&y.reduce(roots)?, f),
        );
        Some(Vec::from_iter(
            xs.iter()
                .flat_map(|a| ys.iter().map(move |b| prime.mul(a, b))),
        ))
    };
    let coordinates = |roots: &ReducedRoots| {
        let (prime, mut conjugates, mut numbers) = (&roots.field, Vec::new(), vec![Vec::new(); 4]);
        for t in field.automorphisms() {
            let roots = roots.conjugate(lift_unit(t, field.conductor(), equation.order));
            conjugates.extend(basis(&roots)?);
            numbers[0].push(prime.pow(&y.reduce(&roots)?, f as u64));
            numbers[1].push(prime.pow(&x.reduce(&roots)?, k as u64));
            numbers[2].push(x.reduce(&roots.conjugate(equation.sigma))?);
            numbers[3].push(equation.norm.reduce(&roots)?);
        }
        let inverse = Matrix::new(conjugates)?.inverse(prime)?;
        let rows = |values: &Vec<Residue>| {
            Vec::from_iter((0..k * f).map(|i| prime.dot(inverse.row(i), values)))
        };
        Some(numbers.iter().flat_map(rows).collect())
    };
    let rationals = AbelianField::rationals();
    let data =
        number::lift(&rationals, equation.order, number::UNCHECKED, coordinates)?.into_list();
    let fractions = Vec::from_iter(
        data.iter()
            .map(|c| format!("{}/{}", c.numerator(), c.denominator())),
    );
    let script = include_str!("norm.gp");
    let output = answer(format!(
        "{script}\nanswer({k}, {f}, [{}], {SECONDS})\n",
        fractions.join(",")
    ))?;

    let integers = match Vec::from_iter(output.split_whitespace())[..] {
        ["none"] => return Ok(None),
        ["late"] => {
            return Err(Error::limit(format!(
                "the field is out of reach: PARI found no solution of a norm equation of degree {} within \
                 its time and memory; {ADVICE}",
                k * f
            )));
        }
        ref words => words
            .iter()
            .map(|word| word.parse().ok())
            .collect::<Option<Vec<BigInt>>>(),
    };
    let integers =
        integers.filter(|integers| integers.len() == k * f + 1 && integers[0] > BigInt::ZERO);
    let integers =
        integers.ok_or_else(|| Error::limit(format!("PARI's gp gave no answer; {ADVICE}")))?;
    let fraction = |numerator: &BigInt| Number::fraction(numerator.clone(), integers[0].clone());
    let solution = Vec::from_iter(integers[1..].iter().map(fraction));
    (equation.lift(field, |roots| {
        Some(
            roots
                .field
                .dot(&reduce_all(&solution, roots)?, &basis(roots)?),
        )
    }))
    .map(Some)
}

/// What `gp` prints for this input. The same few equations come up in many components and many groups, so
/// the latest solutions are kept.
fn answer(input: String) -> Result<String> {
    const KEPT: usize = 64;
    static LATEST: Mutex<VecDeque<(String, String)>> = Mutex::new(VecDeque::new());
    let latest = || LATEST.lock().unwrap_or_else(PoisonError::into_inner);
    if let Some((_, output)) = latest().iter().find(|entry| entry.0 == input) {
        return Ok(output.clone());
    }
    let output = run(&input)?;
    if output.starts_with(|c: char| c.is_ascii_digit()) && output.ends_with('\n') {
        latest().truncate(KEPT - 1);
        latest().push_front((input, output.clone()));
    }
    Ok(output)
}

/// Ends the process when the work is interrupted.
struct Running {
    child: Child,
    /// Then GAP may have reaped it already, and its number is no longer ours to signal.
    has_finished: bool,
}

impl Drop for Running {
    fn drop(&mut self) {
        if !self.has_finished {
            self.child.kill().ok();
        }
        self.child.wait().ok();
    }
}

/// An open file with this text and no name. A pipe would kill GAP by a signal if `gp` stopped reading.
fn unnamed_file(text: &str) -> std::io::Result<File> {
    let time = SystemTime::UNIX_EPOCH.elapsed().unwrap_or_default();
    let name = format!("wedderfast-{}-{}", std::process::id(), time.as_nanos());
    let path = std::env::temp_dir().join(name);
    let mut file = File::create_new(&path)?;
    std::fs::remove_file(path)?;
    file.write_all(text.as_bytes())?;
    file.rewind().map(|()| file)
}

/// Runs `gp`, without the user's settings.
fn run(input: &str) -> Result<String> {
    let input = unnamed_file(input).map_err(|error| {
        Error::limit(format!("cannot write a temporary file for PARI: {error}"))
    })?;
    let mut command = Command::new("gp");
    command.args("-q -f -D parisize=32M -D parisizemax=2G -D nbthreads=1".split(' '));
    // Ctrl-C at a terminal is to reach GAP alone.
    command.process_group(0);
    let spawned = command
        .stdin(input)
        .stdout(Stdio::piped())
        .stderr(Stdio::null())
        .spawn();
    let mut child = spawned.map_err(|error| {
        Error::limit(match error.kind() {
            ErrorKind::NotFound => format!(
                "this field takes a norm equation: install PARI/GP (Debian: pari-gp) so that gp is on the \
                 PATH; {ADVICE}"
            ),
            _ => format!("PARI's gp does not start: {error}"),
        })
    })?;
    let (stdout, (sender, receiver)) = (child.stdout.take(), channel());
    let mut running = Running {
        child,
        has_finished: false,
    };
    std::thread::spawn(move || sender.send(read_to_string(stdout?).ok()?).ok());
    loop {
        runtime::checkpoint();
        match receiver.recv_timeout(Duration::from_millis(10)) {
            Err(RecvTimeoutError::Timeout) => {}
            outcome => {
                running.has_finished = true;
                return Ok(outcome.unwrap_or_default());
            }
        }
    }
}
