//! PARI's calculator `gp`, in a process of its own that does not outlive the call.

use std::fs::File;
use std::io::{self, ErrorKind, Seek, Write};
use std::os::unix::process::CommandExt;
use std::process::{Child, Command};
use std::thread::sleep;
use std::time::{Duration, Instant, SystemTime};

use crate::runtime;

/// The first with `strjoin`.
const OLDEST_VERSION: [u32; 2] = [2, 13];

/// Ends the process when the work is given up.
struct Running(Child);

impl Running {
    /// GAP reaps children by itself, and then asking for one is an error.
    fn has_ended(&mut self) -> bool {
        !matches!(self.0.try_wait(), Ok(None))
    }
}

impl Drop for Running {
    fn drop(&mut self) {
        if !self.has_ended() {
            self.0.kill().ok();
            self.0.wait().ok();
        }
    }
}

/// Files need no thread to read them, and a pipe would kill GAP by a signal if `gp` stopped reading.
fn unnamed_file() -> io::Result<File> {
    let time = SystemTime::UNIX_EPOCH.elapsed().unwrap_or_default();
    let name = format!("wedderfast-{}-{}", std::process::id(), time.as_nanos());
    let path = std::env::temp_dir().join(name);
    let file = File::create_new(&path)?;
    std::fs::remove_file(path).map(|()| file)
}

/// What `gp` writes to stdout and to stderr, without the user's settings; `None` if the time runs out.
fn run(input: &str, limit: Duration) -> io::Result<Option<[String; 2]>> {
    let [mut stdin, stdout, stderr] = [unnamed_file()?, unnamed_file()?, unnamed_file()?];
    stdin.write_all(input.as_bytes())?;
    stdin.rewind()?;
    let mut command = Command::new("gp");
    command.args("-q -f -D parisize=32M -D parisizemax=2G -D nbthreads=1 -D debugmem=0".split(' '));
    command
        .stdin(stdin)
        .stdout(stdout.try_clone()?)
        .stderr(stderr.try_clone()?);
    // Ctrl-C at a terminal is to reach GAP alone.
    command.process_group(0);
    runtime::end_with_caller(&mut command);
    let missing = |error: io::Error| match error.kind() {
        ErrorKind::NotFound => {
            io::Error::other("install PARI/GP (Debian: pari-gp) so that gp is on the PATH")
        }
        _ => error,
    };
    let (mut running, start) = (Running(command.spawn().map_err(missing)?), Instant::now());
    while !running.has_ended() {
        if start.elapsed() > limit {
            return Ok(None);
        }
        runtime::checkpoint();
        sleep(
            Duration::from_micros(250).max(start.elapsed().min(Duration::from_millis(500)) / 100),
        );
    }
    let read = |mut file: File| file.rewind().and_then(|()| io::read_to_string(file));
    Ok(Some([read(stdout)?, read(stderr)?]))
}

/// The one line that `input` prints, or why there is none.
pub fn evaluate(input: &str, limit: Duration) -> Result<String, String> {
    let output = run(
        &format!("print(version()[1], \".\", version()[2])\n{input}\n"),
        limit,
    );
    let [output, errors] = output
        .map_err(|error| format!("gp does not run: {error}"))?
        .ok_or_else(|| {
            format!(
                "PARI found no solution in {} s, the preference PariSeconds",
                limit.as_secs()
            )
        })?;
    let mut lines = output.lines();
    let version = lines.next().unwrap_or_default();
    let numbers: Option<Vec<u32>> = version.split('.').map(|part| part.parse().ok()).collect();
    if numbers.is_some_and(|numbers| numbers[..] < OLDEST_VERSION[..]) {
        let [major, minor] = OLDEST_VERSION;
        return Err(format!(
            "PARI/GP {version} is too old, so install {major}.{minor} or later"
        ));
    }
    lines.next().map(String::from).ok_or_else(|| {
        let words = errors
            .split_whitespace()
            .filter(|word| word.contains(char::is_alphanumeric));
        format!(
            "PARI's gp gave no answer, and said \"{}\"",
            Vec::from_iter(words.take(60)).join(" ")
        )
    })
}
