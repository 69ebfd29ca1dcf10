//! What a formula picks up in a word processor, on another keyboard, or from the page it stood on.

/// The zeros of the Arabic, Persian, Indic and South-East Asian digits. Nine more follow each.
const ZEROS: &str = "٠۰०০੦૦୦௦౦೦൦෦๐໐༠၀០᠐";

/// Fullwidth and mathematical letters and signs, and other scripts' digits, as their ASCII selves.
pub(super) fn plain(character: char) -> char {
    let code = character as u32;
    let ascii = match character {
        '！'..='～' => code - 0xfee0,
        '𝐀'..='𝚣' => match (code - '𝐀' as u32) % 52 {
            capital @ 0..26 => 'A' as u32 + capital,
            small => 'a' as u32 + small - 26,
        },
        '𝟎'..='𝟿' => '0' as u32 + (code - '𝟎' as u32) % 10,
        'ℎ' => 'h' as u32,
        '\0'..='\u{7f}' => code,
        _ => match ZEROS.chars().map(|zero| code.wrapping_sub(zero as u32)).find(|&d| d < 10) {
            Some(digit) => '0' as u32 + digit,
            None => return character,
        },
    };
    char::from(ascii as u8)
}

/// White space, and the marks that have no width.
pub(super) fn is_gap(character: char) -> bool {
    character.is_whitespace()
        || matches!(character, '\u{ad}' | '\u{200b}'..='\u{200f}' | '\u{202a}'..='\u{202e}')
        || matches!(character, '\u{2060}' | '\u{2061}' | '\u{2063}' | '\u{feff}')
}

/// Blanks a left side that only names the function: `f(x1, x2) =`, `y =` or a spreadsheet's `=`.
/// That of an equation, as in `x1 = x2`, stays to be refused.
pub(super) fn drop_label(text: &mut [char]) {
    let Some(equals) = text.iter().position(|c| "=≔".contains(*c)) else { return };
    let left: String = text[..equals].iter().collect();
    let mut label = left.as_str();
    while let Some(rest) = ["$", r"\(", r"\[", "{", r"\displaystyle"]
        .iter()
        .find_map(|opener| label.trim_start_matches(is_gap).strip_prefix(opener))
    {
        label = rest;
    }
    let label = label.trim_start_matches(is_gap);
    let name = label.split('(').next().unwrap_or(label);
    let is_label = label.chars().next().is_none_or(|c| c.is_alphabetic() || c == '\\')
        && label
            .chars()
            .all(|c| c.is_alphanumeric() || is_gap(c) || r"\_^'(){}[],.…:⁽⁾".contains(c))
        && !name.split(|c: char| !c.is_alphabetic()).any(|word| word.eq_ignore_ascii_case("x"));
    if is_label {
        text[equals - label.chars().count()..=equals].fill(' ');
    }
}
