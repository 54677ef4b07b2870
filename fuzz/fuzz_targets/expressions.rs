//! Any line. The calculator's parser must refuse it at a place in it, or give steps that leave one value,
//! and that it gives again when they are written out with every parenthesis.

#![no_main]
#![allow(clippy::disallowed_macros, clippy::disallowed_methods, clippy::disallowed_types)]

#[path = "../../src/bin/apnum/calculator/syntax.rs"]
mod syntax;

use syntax::{Statement, Step};

fn written_out(statement: &Statement, line: &str) -> String {
    let mut stack: Vec<String> = Vec::new();
    for &(at, step) in &statement.steps {
        assert!(at >= statement.at && line.is_char_boundary(at));
        let text = match step {
            Step::Number(text) | Step::Name(text) => {
                assert!(line[at..].starts_with(text));
                text.into()
            }
            Step::Call(name, count) => {
                format!("{name}({})", stack.split_off(stack.len() - count).join(" , "))
            }
        };
        stack.push(text);
    }
    assert_eq!(stack.len(), 1);
    statement.name.map_or(String::new(), |name| format!("{name} = ")) + &stack[0]
}

libfuzzer_sys::fuzz_target!(|line: &str| match syntax::parse(line) {
    Err(fault) => assert!(line.is_char_boundary(fault.at) && !fault.message.is_empty()),
    Ok(statements) => {
        for statement in
            statements.iter().filter(|statement| statement.steps.len() < syntax::MOST_DEPTH)
        {
            let text = written_out(statement, line);
            assert_eq!(written_out(&syntax::parse(&text).unwrap()[0], &text), text);
        }
    }
});
