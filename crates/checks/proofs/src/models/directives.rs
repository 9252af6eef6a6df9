//! The assembler's directives that the shipped code uses: conditions, repetitions and macros.

use std::collections::HashMap;

/// A mnemonic and its operands.
pub type Instruction = (String, Vec<String>);

/// The parameters and the body of each macro.
type Macros = HashMap<String, (Vec<String>, Vec<String>)>;

/// The instructions that a text assembles to.
pub fn expand(text: &str) -> Vec<Instruction> {
    let code = text.lines().map(|line| line.split_once("//").map_or(line, |(code, _)| code));
    let lines: Vec<_> =
        code.flat_map(|line| line.split(';')).map(|line| line.trim().into()).collect();
    expand_lines(&lines, &mut Macros::new())
}

fn parse(line: &str) -> (&str, Vec<String>) {
    let (name, operands) = line.split_once(' ').unwrap_or((line, ""));
    (name, operands.split(", ").filter(|operand| !operand.is_empty()).map(Into::into).collect())
}

fn expand_lines(mut lines: &[String], macros: &mut Macros) -> Vec<Instruction> {
    let mut instructions = Vec::new();
    while let Some(line) = lines.first() {
        let (name, operands) = parse(line);
        let (parts, rest) = parts_of_block(lines);
        let body = &parts[0][1..];
        let replacement = match name {
            "" => vec![],
            ".if" => {
                let holds = |head: &str| parse(head).1.first().is_none_or(|test| value(test) != 0);
                parts.iter().find(|part| holds(&part[0])).map_or(vec![], |part| part[1..].to_vec())
            }
            ".irp" => (operands[1..].chunks(1))
                .flat_map(|item| substitute(body, &operands[..1], item))
                .collect(),
            ".rept" => (0..value(&operands[0])).flat_map(|_| body.to_vec()).collect(),
            ".macro" => {
                let (name, parameters) = parse(&line[".macro ".len()..]);
                macros.insert(name.into(), (parameters, body.to_vec()));
                vec![]
            }
            ".purgem" => macros.remove(&operands[0]).map(|_| vec![]).expect("a macro"),
            _ if macros.contains_key(name) => {
                substitute(&macros[name].1, &macros[name].0, &operands)
            }
            _ => {
                instructions.push((name.into(), operands));
                vec![]
            }
        };
        instructions.extend(expand_lines(&replacement, macros));
        lines = rest;
    }
    instructions
}

/// The alternatives of the block that the first line opens, each with its head, and the lines after it.
/// Any other line is a block by itself.
fn parts_of_block(lines: &[String]) -> (Vec<&[String]>, &[String]) {
    let (mut parts, mut start, mut depth) = (Vec::new(), 0, 0);
    for (i, line) in lines.iter().enumerate() {
        match parse(line).0 {
            ".if" | ".irp" | ".rept" | ".macro" => depth += 1,
            ".endif" | ".endr" | ".endm" => depth -= 1,
            ".else" | ".elseif" if depth == 1 => {
                parts.push(&lines[start..i]);
                start = i;
            }
            _ => {}
        }
        if depth == 0 {
            parts.push(&lines[start..i.max(1)]);
            return (parts, &lines[i + 1..]);
        }
    }
    panic!("`{}` has no end", lines[0]);
}

fn substitute(body: &[String], parameters: &[String], arguments: &[String]) -> Vec<String> {
    assert_eq!(parameters.len(), arguments.len());
    let replaced = |line: &String| {
        let pairs = parameters.iter().zip(arguments);
        pairs.fold(line.clone(), |line, (name, text)| line.replace(&format!("\\{name}"), text))
    };
    body.iter().map(replaced).collect()
}

/// The value of an expression in integers that are not negative.
pub fn value(expression: &str) -> u64 {
    if let Some((before, after)) = expression.rsplit_once('(') {
        let (inside, after) = after.split_once(')').expect("a closing bracket");
        return value(&format!("{before}{}{after}", value(inside)));
    }
    // The operator that binds last.
    let last = ["=<", "+-", "*%"].iter().find_map(|level| expression.rfind(|c| level.contains(c)));
    let Some(at) = last else { return expression.trim().parse().expect("a number") };
    let (a, b) = (value(expression[..at].trim_end_matches('=')), value(&expression[at + 1..]));
    match &expression[at..=at] {
        "=" => (a == b).into(),
        "<" => (a < b).into(),
        "+" => a + b,
        "-" => a - b,
        "*" => a * b,
        _ => a % b,
    }
}
