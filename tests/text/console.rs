//! The `convert` example, run as a user runs it.

use std::io::Write;
use std::path::PathBuf;
use std::process::{Command, Stdio};
use std::sync::LazyLock;

use crate::support::{as_editors_save, utf16};

/// Cargo builds examples for a full `cargo test` only, and does not tell tests where they are.
static PROGRAM: LazyLock<PathBuf> = LazyLock::new(|| {
    let arguments = ["build", "--quiet", "--example", "convert", "--message-format=json-render-diagnostics"];
    let built = Command::new(env!("CARGO")).args(arguments).current_dir(env!("CARGO_MANIFEST_DIR")).output().unwrap();
    assert!(built.status.success(), "{}", String::from_utf8_lossy(&built.stderr));
    let messages = String::from_utf8(built.stdout).unwrap();
    let path = messages.rsplit_once(r#""executable":""#).unwrap().1.split('"').next().unwrap();
    path.replace(r"\\", r"\").into()
});

/// The exit status, standard output and standard error.
fn convert(arguments: &[&str], input: &[u8]) -> (i32, String, String) {
    let mut command = Command::new(&*PROGRAM);
    let mut child =
        command.args(arguments).stdin(Stdio::piped()).stdout(Stdio::piped()).stderr(Stdio::piped()).spawn().unwrap();
    child.stdin.take().unwrap().write_all(input).unwrap();
    let output = child.wait_with_output().unwrap();
    (
        output.status.code().unwrap(),
        String::from_utf8(output.stdout).unwrap(),
        String::from_utf8(output.stderr).unwrap(),
    )
}

fn success(output: &str) -> (i32, String, String) {
    (0, output.into(), String::new())
}

fn saved(name: &str, bytes: &[u8]) -> String {
    let path = format!("{}/{name}", env!("CARGO_TARGET_TMPDIR"));
    std::fs::write(&path, bytes).unwrap();
    path
}

#[test]
fn a_request_is_two_or_three_arguments() {
    assert_eq!(convert(&["72 km/h", "m/s"], b""), success("20 m/s\n"));
    assert_eq!(convert(&["-40", "degC", "degF"], b""), success("-40 °F\n"));
    assert_eq!(convert(&["1", "Qm", "m"], b""), success("1e30 m\n"));
    assert!(convert(&["--help"], b"").1.starts_with("usage: "));
}

#[test]
fn a_failure_goes_to_standard_error_with_status_one() {
    let rows: [(&[&str], &str); 6] = [
        (&["1 m", "s"], "dimensions differ"),
        (&["1 m"], "found 1 field"),
        (&["1 m", "m", "m"], "plain number"),
        (&["--fast"], "unknown option"),
        (&["--definitions"], "needs a file"),
        (&["--definitions", "missing.units", "1 m", "m"], "cannot read missing.units"),
    ];
    for (arguments, cause) in rows {
        let (status, output, error) = convert(arguments, b"");
        assert!(status == 1 && output.is_empty() && error.starts_with("error: ") && error.contains(cause), "{error}");
    }
}

#[test]
fn marks_come_off_with_a_flag() {
    assert_eq!(convert(&["3 kBq", "Hz"], b"").0, 1);
    assert_eq!(convert(&["--ignore-marks", "3 kBq", "Hz"], b""), success("3000 Hz\n"));
}

#[test]
fn every_line_gets_one_answer_whatever_came_before() {
    let long = [b"1 ".as_slice(), &[b'('; 3 << 20], b"\tm\n"].concat();
    let input = [b"1 km\tm\n\n1 m\ts\n5 \xb5m\tm\n\x00\x01\x0c\n".as_slice(), &long, b"2\th\tmin"].concat();
    let (status, output, _) = convert(&[], &input);
    let lines: Vec<&str> = output.lines().collect();
    assert_eq!((status, lines.len(), lines[0], lines[6]), (0, 7, "1000 m", "120 min"));
    assert!(lines[1..6].iter().all(|line| line.starts_with("error: ") && line.len() < 200), "{output}");
    assert!(lines[3].contains("not UTF-8") && lines[5].contains("longer than"), "{output}");
}

#[test]
fn input_reads_the_same_however_it_was_saved() {
    let clean = "2 mm\tµm\n5'3\"\tin\n";
    let inputs = [clean.replace('\n', "\t\t\n").into_bytes(), "\u{feff}\"2 mm\"\t\"µm\"\n\"5'3\"\"\"\tin".into()];
    for input in as_editors_save(clean).into_iter().chain(inputs) {
        assert_eq!(convert(&[], &input), success("2000 µm\n63 in\n"));
    }
}

#[test]
fn definition_files_add_to_the_si_and_to_each_other() {
    let first = saved("first.units", &utf16("\u{feff}unit pace = 30 in\r\n", u16::to_le_bytes));
    let second = format!("--definitions={}", saved("second.units", b"unit march = 1000 pace"));
    assert_eq!(convert(&["--definitions", &first, &second], b"2 marches\tft\n"), success("5000 ft\n"));
}

#[test]
fn a_fault_in_a_definition_file_names_its_place_or_its_encoding() {
    let (status, _, error) = convert(&["--definitions", &saved("bad.units", b"\nunit pace = 30 inhc")], b"");
    assert!(status == 1 && error.contains("bad.units:2:16: unknown unit `inhc`"), "{error}");
    let (status, _, error) = convert(&["--definitions", &saved("latin.units", b"unit hair = 80 \xb5m")], b"");
    assert!(status == 1 && error.contains("latin.units") && error.contains("code page"), "{error}");
}
