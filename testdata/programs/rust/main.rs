enum Token {
    Number(i64),
    Plus,
    Unknown(char),
}

fn tokens(text: &str) -> Vec<Token> {
    text.chars()
        .filter(|c| !c.is_whitespace())
        .map(|c| match c {
            '+' => Token::Plus,
            '0'..='9' => Token::Number(c as i64 - '0' as i64),
            other => Token::Unknown(other),
        })
        .collect()
}

fn sum(text: &str) -> Result<i64, char> {
    let mut total = 0;
    for token in tokens(text) {
        match token {
            Token::Number(n) => total += n,
            Token::Plus => {}
            Token::Unknown(c) => return Err(c),
        }
    }
    Ok(total)
}

fn larger<T: PartialOrd>(a: T, b: T) -> T {
    if a > b {
        a
    } else {
        b
    }
}

fn main() {
    let total = sum("1 + 2 + 3").unwrap_or(0);
    if larger(total, 4) != 6 || larger(0.5, 1.5) < 1.0 {
        std::process::exit(1);
    }
}
