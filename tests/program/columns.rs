//! `sum` and `product`, of lines and of tables.

use crate::apnum;
use crate::support::{outcome, scratch_path};

pub fn column(name: &str, line: &str, bytes: &[u8]) -> (Option<i32>, String) {
    std::fs::write(scratch_path(name), bytes).unwrap();
    let run = |file: &str| {
        let input = std::fs::File::open(scratch_path(name)).unwrap();
        let (code, stdout, stderr) =
            outcome(apnum(&format!("{line} {file}")).stdin(input).current_dir(scratch_path("")));
        (code, (stdout + &stderr).replace("standard input", name).trim_end().to_owned())
    };
    for file in [name, &format!("@{name}"), "-"] {
        assert_eq!(run(file), run(""), "{line} {file}");
    }
    run("")
}

#[test]
fn columns_take_what_an_operand_does() {
    for (line, text, printed) in [
        ("int sum", "", "0"),
        ("float product", "\n \n", "1.0"),
        ("int sum", "\u{feff}\r\n1\r\n\r\n 2e1 \r0x10\n\u{a0}\n1\\\r\n00", "137"),
        ("int product --input-base 16", "ff\n-2\n", "-510"),
        ("float sum --grouped --accounting --scale 2", "1,000.5\n(0.25)\n3-\n", "997.25"),
        // Rounded once, at the end.
        ("float sum --scale 0", "0.4\n0.4\n0.4\n", "1"),
        ("float product --digits 2", "1.9\n1.9\n1.9\n", "6.8"),
    ] {
        assert_eq!(column("column", line, text.as_bytes()), (Some(0), printed.into()), "{text:?}");
    }
    for (text, start) in [
        ("1\r\n\r\n2\\\r\n3x\r\n", "apnum: column:4:2: not a number"),
        ("1\n\n\r2.5\n", "apnum: column:4: not a whole number: 2.5"),
        ("1\n2\\\n\n3", "apnum: column:2:2: not a number"),
    ] {
        let (code, message) = column("column", "int sum", text.as_bytes());
        assert!(code == Some(1) && message.starts_with(start), "{text:?}: {message}");
    }
}

#[test]
fn cells_are_counted_and_never_joined() {
    let assert_refused = |line: &str, text: &str, count: usize| {
        std::fs::write(scratch_path("cells"), text).unwrap();
        for flag in ["", "--wrapped"] {
            let (code, stdout, stderr) =
                outcome(apnum(&format!("{line} @cells {flag}")).current_dir(scratch_path("")));
            assert_eq!((code, &*stdout), (Some(1), ""), "{line} {flag} of {text:?}");
            let names_the_cause = stderr.contains(&format!("here are {count} columns"));
            assert!(names_the_cause && !stderr.contains("--wrapped"), "{text:?}: {stderr}");
        }
    };
    for separator in ["\t", " ", "   ", "\u{a0}", "\u{3000}", ";", ",", ", ", " | "] {
        for line in ["int sum", "float product"] {
            assert_refused(line, &format!("10{separator}20\n30{separator}40\n"), 2);
        }
    }
    assert_refused("float sum", "1.5\n2.5\t\tlate fee\n", 3);
    assert_refused("int print", "10\t20\n30\t40\n", 2);
    assert_refused("float neg", "10\n30 \t40\n", 2);

    let (_, message) = column("cells", "int sum", b"1,000,000\n");
    assert!(message.contains("use --grouped.\nOtherwise there are 3 columns"), "{message}");
    let (_, message) = column("cells", "int sum", b"5 apples\n");
    assert!(!message.contains("columns"), "{message}");
}

/// Lines, pairs of line ends and continuations all straddle the pieces that are read.
#[test]
fn long_columns_agree_with_their_closed_forms() {
    let count: u64 = 100_000;
    let text: String = (1..=count).map(|i| format!("{i}\\\r\n0\r\n")).collect();
    let total = (5 * count * (count + 1)).to_string();
    assert_eq!(column("long", "int sum", text.as_bytes()), (Some(0), total.clone()));
    let wide: Vec<u8> =
        format!("\u{feff}{text}").encode_utf16().flat_map(u16::to_be_bytes).collect();
    assert_eq!(column("long", "int sum", &wide), (Some(0), total));
    let (_, message) = column("long", "int sum", (text + "x").as_bytes());
    assert!(message.starts_with("apnum: long:200001:1:"), "{message}");

    let text: String = (1..=20_000).map(|i| format!("{i}\n")).collect();
    let factorial: num_bigint::BigUint = (1..=20_000u32).product();
    assert_eq!(column("long", "int product", text.as_bytes()), (Some(0), factorial.to_string()));
}

const EXPORT: [[&str; 3]; 6] = [
    ["Date", "Amount", "Payee"],
    ["2026-01-02", "1250.10", "Café \"Zoé\", Paris; lunch"],
    ["2026-01-03", "-16.95", "Totally Fine Ltd"],
    ["2026-01-04", "", "pending"],
    ["2026-01-05", "-", "two\nlines"],
    ["2026-01-06", "0.85", ""],
];

fn saved(separator: char, point: &str, order: [usize; 3]) -> String {
    let cell = |row: &[&str; 3], at: usize| {
        let text = if at == 1 { row[at].replace('.', point) } else { row[at].into() };
        if text.contains([separator, '"', '\n']) {
            format!("\"{}\"", text.replace('"', "\"\""))
        } else {
            text
        }
    };
    EXPORT
        .iter()
        .map(|row| order.map(|at| cell(row, at)).join(&separator.to_string()) + "\n")
        .collect()
}

fn encoded(text: &str, encoding: usize) -> Vec<u8> {
    let marked = format!("\u{feff}{text}");
    match encoding {
        0 => text.into(),
        1 => marked.into(),
        2 => marked.encode_utf16().flat_map(u16::to_le_bytes).collect(),
        _ => text.chars().map(|character| character as u8).collect(),
    }
}

fn summed(name: &str, flags: &str, bytes: &[u8]) -> (Option<i32>, String, String) {
    std::fs::write(scratch_path(name), bytes).unwrap();
    outcome(apnum(&format!("float sum {name} {flags}")).current_dir(scratch_path("")))
}

#[test]
fn an_export_has_one_sum_however_it_was_saved() {
    let titles = [
        "",
        "Statement for 2026\n\n",
        "Amount\nAccount,DE12 3456\n",
        "sep=,\nAll accounts,,\n,,\n",
    ];
    for variant in 0..3 * 2 * 3 * 4 * 3 {
        let digit = |before: usize, count: usize| variant / before % count;
        let (separator, has_comma) = ([',', ';', '\t'][digit(1, 3)], digit(3, 2) == 1);
        let order = [[0, 1, 2], [1, 2, 0], [2, 0, 1]][digit(6, 3)];
        let text = titles[digit(18, 4)].replace(',', &separator.to_string())
            + &saved(separator, if has_comma { "," } else { "." }, order);
        let bytes =
            encoded(&text.replace('\n', ["\n", "\r\n", "\r"][digit(72, 3)]), variant % 7 % 4);
        let number = order.iter().position(|&at| at == 1).unwrap() + 1;
        let flag = if has_comma { "--decimal-comma" } else { "" };
        for choice in ["aMOUNT", &number.to_string()] {
            let found = summed("export", &format!("--column {choice} {flag}"), &bytes);
            assert_eq!(found, (Some(0), "1234.0\n".into(), "".into()), "{choice} of {text}");
        }
        let (code, _, refusal) = summed("export", flag, &bytes);
        assert!(
            code == Some(1) && refusal.contains("'Amount'") && refusal.contains("'Payee'"),
            "{refusal} for {text}"
        );
    }
}

#[test]
fn cells_as_spreadsheets_write_them() {
    for (flags, text, total) in [
        ("", "Amount (€)\n\"1.50\"\n€2\n3 €\n-€0.25\n€ -\n–\n\"\"\n", "6.25"),
        ("--accounting --grouped", "$1,000\n($ 5.50)\n$(4.50)\n7\n", "997.0"),
        ("--decimal-comma --column 1", "Betrag\n1,5 EUR\n2,25\n", "3.75"),
        ("--decimal-comma --column 1", "1,5\n2,25\n", "3.75"),
        ("--column b --every-row", "a,b\nx,1\nTotal,1\ny,2\n", "4.0"),
        ("--column c", "a,b,c\n1/1,fuel,kr.50\n1/2,rent,25 kr.\n", "75.0"),
        ("--column 2", "1,5\n2,25\n", "30.0"),
        ("--column 2025", "item,2024,2025\na,1,2\nb,3,4\n", "6.0"),
        ("--column net", "name,  NET \na, \"R$ 1\",\nb,R$2,\nEnd of statement\n", "3.0"),
        ("--column größe --encoding latin1", "a;Größe\nx;£2\n", "2.0"),
    ] {
        let bytes = encoded(text, if flags.contains("latin1") { 3 } else { 0 });
        assert_eq!(
            summed("written", flags, &bytes),
            (Some(0), format!("{total}\n"), "".into()),
            "{text}"
        );
    }
    for (flags, text) in [("", "Amount\n1\n2\n\n3\n"), ("--column b", "a,b\nx,1\ny,2\nRazem,3\n")] {
        let (_, total, note) = summed("written", flags, text.as_bytes());
        assert!(total == "6.0\n" && note.contains("the others come to just that"), "{note}");
    }
    let (_, total, note) = summed("written", "--column c", b"a,b,c\n1/1,TOTAL,5\n1/2,rent,2\n");
    assert!(total == "7.0\n" && note.contains(":2: this row and its like are counted"), "{note}");
    let (code, total, note) =
        summed("written", "--column b", b"a,b\nx,1.5\ny,2\n\nTotal for May:,3.50\n");
    assert!(
        (code, &*total) == (Some(0), "3.5\n")
            && note.contains("written:5: the last row is a total"),
        "{note}"
    );
}

#[test]
fn what_could_give_a_wrong_sum_is_refused_by_name() {
    for (flags, text, cause) in [
        ("", "$1\n2\n3 €\n", ":3: the column has two currencies, $ and €"),
        ("", "5%\n", "a percent sign"),
        ("--column 1", "5.00 CR,x\n", "DR and CR"),
        ("", "1$50\n", "unexpected '$'"),
        ("", "lO\n2\n", "unexpected 'l'"),
        ("", "NaN\n2\n", "unexpected 'N'"),
        ("", "#REF!\n2\n", "unexpected '#'"),
        ("", "1\nn/a\n", ":2:1: not a number"),
        ("--grouped", "a,b\n1,234\n", "2 columns: 'a', 'b'"),
        ("--column c", "Title\na;b\n1;2\n", "no column 'c'. The columns are 'a', 'b'"),
        ("--column a", "a,b,A\n1,2,3\n", "several columns are named"),
        ("--column 2", "x,1O\ny,2\n", ":1: not a number"),
        ("--column 2", "item,2024,2025\na,1,2\n", "may be the column's heading"),
        ("--column 3", "a,,5\nb,c,none\nd,e,6\n", "a number above its heading"),
        (
            "--column b",
            "a;b\r\rx;1,50\r",
            ":3: not a number: unexpected ','\n  1,50\n   ^\nIf it is meant as one number, use --decimal-comma",
        ),
        ("--column b", "a,b\nx,1,234.50\n", ":2: the row has 3 cell(s), where the table has 2"),
        ("--column b", "a,b,c\nx,1,50,\n", "needs quotes"),
        ("--column b", "a,b,c\nx,1,y\n2,z\n", ":3: the row has 2 cell(s)"),
        ("--column a", "a,b\n1,\"5 nails\n2,screws\n", "a quote that is not closed"),
        ("--column b", "a,b\nx,1\nTOTAL,7\n", ":3: the last row is labelled as a total"),
        ("--column b", "a,b\nx,1\nSubtotal,1\ny,2\n", ":3: this row seems to be a total"),
        ("--column b", "a,b\nx,1\ny,2\nx Total,3\nz,4\n", ":4: this row seems to be a total"),
        ("--column b", "a,b\nx,1\ny,2\n,3\nz,4\n", ":4: this row seems to be a total"),
        ("--column b", "a,b,c\n1/1,1,5\n1/2,2,6\n,3,11\n", "may be a total"),
        ("--column b", "a,b\n1/1,1\nClosing balance,101\n", "a total or a balance"),
        ("--column b", "a,b\nGrand total,3\nx,1\ny,2\n", ":2: this row seems to be a total"),
        (
            "--column c",
            "a,b,c\n1/1,x,1\n1/31,Ending balance as of 1/31,101\n",
            "a total or a balance",
        ),
        ("--column c", "a,b,c\n1,x,1\n2,y,2\n3,Total Wine,3\n", "--every-row"),
        ("--column b", "Currency,b\nUSD,1\nJPY,2\n", "two currencies, USD and JPY"),
        ("--column 3", ",0,1\n0,10.5,20\n", "may be the column's heading"),
        ("", "\"1/1\",\"5\",\"rent\"\n", "are 3 columns"),
        ("--column b", "a,b\nx,1\ny,2\n,3\n", "may be a total"),
        ("--column b", "a,b\nx,£1\n", "--encoding windows-1252"),
        ("--column b", "a\0,\0b\0\n\0", "--encoding utf-16le"),
        ("", "\u{ff}\u{fe}\0\x001\0\0\0", "convert UTF-32"),
    ] {
        let (code, total, message) =
            summed("refused", flags, &encoded(text, if text.contains('€') { 0 } else { 3 }));
        assert!(
            (code, &*total) == (Some(1), "") && message.contains(cause),
            "{text:?}: {total}{message}"
        );
    }
}
