language.heading: Teanga
language.hint: Do na roghchláir, don chabhair agus don chomhairle. Ní dhéanann sí aon difear dá bhfuil i do chuid taifead.
language.name: Gaeilge
language.saved: Tá Clárú i nGaeilge anois.
language.unknown: Níl Clárú ar fáil sa teanga sin.
