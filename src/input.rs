//! Reads JSON values so that every refusal names its input and says what belongs there.

use serde_json::Value;

use crate::error::{Error, Result, grouped};

pub(crate) fn parse_json(text: &str, name: &str) -> Result<Value> {
    let refuse = |error| Error::new(name, format!("The {name} is not valid JSON: {error}."));
    serde_json::from_str(text).map_err(refuse)
}

/// A value, with the top-level key it came under and the name to call it by.
pub(crate) struct Input<'a> {
    value: &'a Value,
    key: &'a str,
    name: Name<'a>,
}

enum Name<'a> {
    Root,
    /// A root whose keys are no inputs of their own.
    #[cfg_attr(not(feature = "wasm"), allow(dead_code))]
    Message,
    Key(&'a Input<'a>, &'a str),
    Entry(&'a Input<'a>, usize),
}

impl<'a> Input<'a> {
    pub fn new(value: &'a Value, key: &'a str) -> Self {
        Self { value, key, name: Name::Root }
    }

    /// Every refusal names this one input, whichever part is wrong.
    #[cfg(feature = "wasm")]
    pub fn message(value: &'a Value, key: &'a str) -> Self {
        Self { value, key, name: Name::Message }
    }

    fn name(&self) -> String {
        match self.name {
            Name::Root | Name::Message => self.key.into(),
            Name::Key(Input { name: Name::Root, .. }, key) if key.len() == 1 && key != "q" => {
                key.to_uppercase()
            }
            Name::Key(Input { name: Name::Root, .. }, key) => key.into(),
            Name::Key(parent, key) => format!("{}, {key}", parent.name()),
            Name::Entry(parent, index) => format!("{}, entry {}", parent.name(), index + 1),
        }
    }

    pub fn refuse<T>(&self, wanted: &str) -> Result<T> {
        let found = match self.value {
            Value::Null => "it is missing".into(),
            Value::Array(_) => "it is a list".into(),
            Value::Object(_) => "it is an object".into(),
            value => format!("it is {}", shortened(&value.to_string())),
        };
        Err(Error::new(self.key, format!("{} must be {wanted}, but {found}.", self.name())))
    }

    /// Checks that this is an object with no keys but these.
    pub fn object(&self, known: &[&str]) -> Result<()> {
        let keys = known.join(", ");
        let Some(object) = self.value.as_object() else {
            return self.refuse(&format!("an object with keys from {keys}"));
        };
        let Some(unknown) = object.keys().find(|key| !known.contains(&key.as_str())) else {
            return Ok(());
        };
        let message =
            format!("“{}” is not a key of {}. Use {keys}.", shortened(unknown), self.name());
        Err(Error::new(self.get(unknown).key, message))
    }

    pub fn get<'b>(&'b self, key: &'b str) -> Input<'b> {
        let top = if matches!(self.name, Name::Root) { key } else { self.key };
        Input { value: &self.value[key], key: top, name: Name::Key(self, key) }
    }

    pub fn optional<T>(&self, read: impl FnOnce(&Self) -> Result<T>) -> Result<Option<T>> {
        (!self.value.is_null()).then(|| read(self)).transpose()
    }

    pub fn list<T>(&self, read: impl Fn(&Input) -> Result<T>) -> Result<Vec<T>> {
        let Some(values) = self.value.as_array() else { return self.refuse("a list") };
        let entry = |(i, value)| read(&Input { value, key: self.key, name: Name::Entry(self, i) });
        values.iter().enumerate().map(entry).collect()
    }

    pub fn whole(&self, least: usize, most: usize) -> Result<usize> {
        match self.value.as_f64() {
            Some(n) if n.fract() == 0.0 && (least as f64..=most as f64).contains(&n) => {
                Ok(n as usize)
            }
            _ => self.refuse(&format!("a whole number from {least} to {}", grouped(most as u64))),
        }
    }

    /// A code of some field; whether it is of this one is checked once the field is known.
    pub fn element(&self) -> Result<u32> {
        let code = self.whole(0, i32::MAX as usize);
        code.map(|code| code as u32).or_else(|_| self.refuse("a whole number from 0 to q − 1"))
    }

    pub fn field_size(&self) -> Result<u32> {
        self.element().or_else(|_| self.refuse("a prime below 2^31 or a prime power up to 65,536"))
    }

    pub fn json(&self) -> &Value {
        self.value
    }

    pub fn rows(&self) -> Result<Vec<Vec<u32>>> {
        self.list(|row| row.list(|cell| cell.element()))
    }

    pub fn text(&self) -> Result<String> {
        self.value.as_str().map_or_else(|| self.refuse("text in quotes"), |text| Ok(text.into()))
    }

    pub fn flag(&self) -> Result<bool> {
        self.value.as_bool().map_or_else(|| self.refuse("true or false"), Ok)
    }
}

pub(crate) fn shortened(text: &str) -> String {
    match text.char_indices().nth(40) {
        Some((end, _)) => format!("{}…", &text[..end]),
        None => text.into(),
    }
}
