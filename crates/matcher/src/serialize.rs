//! Serde: a matcher is the bytes of its saved form, and is checked as those are.

use serde::de::Error;
use serde::{Deserialize, Deserializer, Serialize, Serializer};
use serde_bytes::ByteBuf;

use crate::matcher::Matcher;
use crate::values::ValueMatcher;

impl Serialize for Matcher {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.serialize_bytes(self.file())
    }
}

impl<'de> Deserialize<'de> for Matcher {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        Self::from_bytes(ByteBuf::deserialize(deserializer)?).map_err(D::Error::custom)
    }
}

impl<V: Serialize> Serialize for ValueMatcher<V> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        (&**self, self.values()).serialize(serializer)
    }
}

impl<'de, V: Deserialize<'de>> Deserialize<'de> for ValueMatcher<V> {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        let (matcher, values) = Deserialize::deserialize(deserializer)?;
        Self::new(matcher, values).map_err(D::Error::custom)
    }
}
