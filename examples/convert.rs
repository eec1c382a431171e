//! Converts quantities on the console.
//!
//! `convert "90 km/h" m/s` and `convert 90 km/h m/s` print `25 m/s`. Without a request among its arguments it reads the
//! same fields from standard input, tab-separated, and answers each line with exactly one.

use std::error::Error;
use std::io::{self, BufRead, Read, Write};
use std::process::ExitCode;

use units_si::{Registry, System, UnitSystem, decode_text};

const USAGE: &str = "usage: convert [--ignore-marks] [--definitions FILE]... [QUANTITY UNIT | NUMBER UNIT UNIT]";

/// Well past the library's limits, so that it can name them, and small enough to hold in memory.
const LONGEST_LINE: u64 = 1 << 20;
const LARGEST_FILE: u64 = 64 << 20;

type Result<T> = std::result::Result<T, Box<dyn Error>>;

#[derive(Default)]
struct Options {
    ignore_marks: bool,
    definitions: Vec<String>,
    request: Vec<String>,
}

fn main() -> ExitCode {
    match run() {
        Ok(()) => ExitCode::SUCCESS,
        Err(error)
            if error.downcast_ref::<io::Error>().is_some_and(|error| error.kind() == io::ErrorKind::BrokenPipe) =>
        {
            ExitCode::SUCCESS
        }
        Err(error) => {
            eprintln!("error: {error}");
            ExitCode::FAILURE
        }
    }
}

fn run() -> Result<()> {
    let Some(options) = read_arguments()? else { return Ok(writeln!(io::stdout(), "{USAGE}")?) };
    let Some((first, others)) = options.definitions.split_first() else { return serve(System, &options) };
    let mut registry = Registry::new(System, first, &read_file(first)?)?;
    for path in others {
        registry.extend(path, &read_file(path)?)?;
    }
    serve(&registry, &options)
}

/// `None` asks for help.
fn read_arguments() -> Result<Option<Options>> {
    let mut options = Options::default();
    let mut arguments =
        std::env::args_os().skip(1).map(|argument| argument.into_string().map_err(|_| "an argument is not UTF-8"));
    while let Some(argument) = arguments.next().transpose()? {
        match argument.as_str() {
            "--help" | "-h" => return Ok(None),
            "--ignore-marks" => options.ignore_marks = true,
            "--definitions" => options.definitions.push(arguments.next().ok_or("--definitions needs a file")??),
            flag if flag.starts_with("--") => match flag.strip_prefix("--definitions=") {
                Some(path) => options.definitions.push(path.into()),
                None => return Err(format!("unknown option {flag:.40}\n{USAGE}").into()),
            },
            _ => options.request.push(argument),
        }
    }
    Ok(Some(options))
}

fn read_file(path: &str) -> Result<String> {
    let read = || Ok(decode_text(&read_all(std::fs::File::open(path)?)?)?.into_owned());
    read().map_err(|error: Box<dyn Error>| format!("cannot read {path}: {error}").into())
}

fn read_all(input: impl Read) -> Result<Vec<u8>> {
    let mut bytes = Vec::new();
    if input.take(LARGEST_FILE + 1).read_to_end(&mut bytes)? as u64 > LARGEST_FILE {
        return Err(format!("the input is larger than {} MB", LARGEST_FILE >> 20).into());
    }
    Ok(bytes)
}

fn serve(system: impl UnitSystem, options: &Options) -> Result<()> {
    let convert = |fields: &[String]| convert(system, fields, options.ignore_marks);
    if !options.request.is_empty() {
        let answer = convert(&options.request)?;
        return Ok(writeln!(io::stdout(), "{answer}")?);
    }
    let mut input = io::stdin().lock();
    // UTF-16 cannot be cut into lines before it is decoded.
    if matches!(input.fill_buf()?, [0xff, 0xfe, ..] | [0xfe, 0xff, ..] | [0, (1..), 0, ..] | [(1..), 0, (1..), 0, ..]) {
        return answer_lines(decode_text(&read_all(input)?)?.as_bytes(), convert);
    }
    answer_lines(input, convert)
}

fn answer_lines(mut input: impl BufRead, convert: impl Fn(&[String]) -> Result<String>) -> Result<()> {
    let mut output = io::stdout().lock();
    let mut bytes = Vec::new();
    while (&mut input).take(LONGEST_LINE).read_until(b'\n', &mut bytes)? > 0 {
        if bytes.len() as u64 == LONGEST_LINE && !bytes.ends_with(b"\n") {
            input.skip_until(b'\n')?;
            writeln!(output, "error: the line is longer than {LONGEST_LINE} bytes")?;
        } else {
            // Old Macintosh files end their lines with a carriage return alone.
            let content = bytes.strip_suffix(b"\n").unwrap_or(&bytes);
            for line in content.strip_suffix(b"\r").unwrap_or(content).split(|&byte| byte == b'\r') {
                match decode_text(line).map_err(Into::into).and_then(|line| convert(&fields(&line))) {
                    Ok(answer) => writeln!(output, "{answer}")?,
                    Err(error) => writeln!(output, "error: {error}")?,
                }
            }
        }
        bytes.clear();
    }
    Ok(())
}

/// A spreadsheet pads short rows with empty fields, and may put any field in quotes.
fn fields(line: &str) -> Vec<String> {
    let unquoted = |field: &str| match field.strip_prefix('"').and_then(|rest| rest.strip_suffix('"')) {
        Some(inner) => inner.replace("\"\"", "\""),
        None => field.into(),
    };
    line.trim().split('\t').map(unquoted).collect()
}

fn convert<S: UnitSystem>(system: S, fields: &[String], ignore_marks: bool) -> Result<String> {
    let (quantity, target) = match fields {
        [quantity, target] => (system.quantity(quantity)?, target),
        [number, unit, target] => match system.quantity(number)?.into_parts() {
            (value, none) if none == system.unit("1")? => (value * system.unit(unit)?, target),
            _ => return Err("the first of three fields has to be a plain number".into()),
        },
        _ => {
            return Err(format!(
                "expected a quantity and a unit, or a number and two units, separated by tabs, and found {} field(s)",
                fields.len()
            )
            .into());
        }
    };
    let converted = if ignore_marks { quantity.to_ignoring_marks(target) } else { quantity.to(target) }?;
    let size = converted.into_parts().0.abs();
    Ok(if size == 0.0 || (1e-4..1e16).contains(&size) { format!("{converted}") } else { format!("{converted:e}") })
}
