//! A string buffer for `const fn`.

/// Text of at most `N` bytes. Writing past that panics, so callers choose `N` from the limits on what they write.
pub(crate) struct Text<const N: usize> {
    bytes: [u8; N],
    len: usize,
}

impl<const N: usize> Text<N> {
    pub(crate) const fn new() -> Self {
        Self { bytes: [0; N], len: 0 }
    }

    pub(crate) const fn join(mut parts: &[&str]) -> Self {
        let mut text = Self::new();
        while let [part, tail @ ..] = parts {
            text.push(part);
            parts = tail;
        }
        text
    }

    pub(crate) const fn push(&mut self, part: &str) {
        assert!(self.len + part.len() <= N, "the symbol of this unit is too long to print");
        self.bytes.split_at_mut(self.len).1.split_at_mut(part.len()).0.copy_from_slice(part.as_bytes());
        self.len += part.len();
    }

    pub(crate) const fn push_number(&mut self, number: u64, digits: &[&str; 10]) {
        if number >= 10 {
            self.push_number(number / 10, digits);
        }
        self.push(digits[(number % 10) as usize]);
    }

    pub(crate) const fn as_str(&self) -> &str {
        match str::from_utf8(self.bytes.split_at(self.len).0) {
            Ok(text) => text,
            Err(_) => panic!("only whole strings are pushed"),
        }
    }
}
