//! Hands a way of storing on to the contents of an `Option`, a `Vec` or a map.

use alloc::collections::BTreeMap;
use alloc::vec::Vec;
use core::fmt::{self, Formatter};
use core::marker::PhantomData;

use serde::de::{self, DeserializeOwned, DeserializeSeed, MapAccess, SeqAccess, Visitor};
use serde::{Deserializer, Serialize, Serializer};

use super::encoding::Encoded;

struct Writing<'a, How, F>(How, &'a F);

impl<How: Copy, F: Encoded<How>> Serialize for Writing<'_, How, F> {
    fn serialize<W: Serializer>(&self, writer: W) -> Result<W::Ok, W::Error> {
        self.1.write(self.0, writer)
    }
}

struct Expecting<How, F>(How, PhantomData<F>);

impl<'de, How, F: Encoded<How>> DeserializeSeed<'de> for Expecting<How, F> {
    type Value = F;

    fn deserialize<R: Deserializer<'de>>(self, reader: R) -> Result<F, R::Error> {
        F::read(self.0, reader)
    }
}

impl<How: Copy, F: Encoded<How>> Encoded<How> for Option<F> {
    fn write<W: Serializer>(&self, how: How, writer: W) -> Result<W::Ok, W::Error> {
        self.as_ref().map(|field| Writing(how, field)).serialize(writer)
    }

    fn read<'de, R: Deserializer<'de>>(how: How, reader: R) -> Result<Self, R::Error> {
        reader.deserialize_option(Expecting::<How, Self>(how, PhantomData))
    }
}

impl<'de, How, F: Encoded<How>> Visitor<'de> for Expecting<How, Option<F>> {
    type Value = Option<F>;

    fn expecting(&self, f: &mut Formatter<'_>) -> fmt::Result {
        f.write_str("an optional quantity")
    }

    fn visit_none<E: de::Error>(self) -> Result<Option<F>, E> {
        Ok(None)
    }

    fn visit_unit<E: de::Error>(self) -> Result<Option<F>, E> {
        Ok(None)
    }

    fn visit_some<R: Deserializer<'de>>(self, reader: R) -> Result<Option<F>, R::Error> {
        F::read(self.0, reader).map(Some)
    }
}

impl<How: Copy, F: Encoded<How>> Encoded<How> for Vec<F> {
    fn write<W: Serializer>(&self, how: How, writer: W) -> Result<W::Ok, W::Error> {
        writer.collect_seq(self.iter().map(|field| Writing(how, field)))
    }

    fn read<'de, R: Deserializer<'de>>(how: How, reader: R) -> Result<Self, R::Error> {
        reader.deserialize_seq(Expecting::<How, Self>(how, PhantomData))
    }
}

impl<'de, How: Copy, F: Encoded<How>> Visitor<'de> for Expecting<How, Vec<F>> {
    type Value = Vec<F>;

    fn expecting(&self, f: &mut Formatter<'_>) -> fmt::Result {
        f.write_str("a list of quantities")
    }

    fn visit_seq<A: SeqAccess<'de>>(self, mut items: A) -> Result<Vec<F>, A::Error> {
        core::iter::from_fn(|| items.next_element_seed(Expecting(self.0, PhantomData::<F>)).transpose()).collect()
    }
}

impl<How: Copy, K: Ord + Serialize + DeserializeOwned, F: Encoded<How>> Encoded<How> for BTreeMap<K, F> {
    fn write<W: Serializer>(&self, how: How, writer: W) -> Result<W::Ok, W::Error> {
        writer.collect_map(self.iter().map(|(key, field)| (key, Writing(how, field))))
    }

    fn read<'de, R: Deserializer<'de>>(how: How, reader: R) -> Result<Self, R::Error> {
        reader.deserialize_map(Expecting::<How, Self>(how, PhantomData))
    }
}

impl<'de, How: Copy, K: Ord + DeserializeOwned, F: Encoded<How>> Visitor<'de> for Expecting<How, BTreeMap<K, F>> {
    type Value = BTreeMap<K, F>;

    fn expecting(&self, f: &mut Formatter<'_>) -> fmt::Result {
        f.write_str("a map of quantities")
    }

    fn visit_map<A: MapAccess<'de>>(self, mut entries: A) -> Result<BTreeMap<K, F>, A::Error> {
        let mut next = || entries.next_entry_seed(PhantomData::<K>, Expecting(self.0, PhantomData::<F>));
        core::iter::from_fn(|| next().transpose()).collect()
    }
}
