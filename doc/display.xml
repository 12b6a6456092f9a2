<Chapter Label="display">
<Heading>Printing a decomposition</Heading>

<Section Label="display-function">
<Heading>In &GAP;</Heading>

<ManSection>
<Func Name="DisplayWedderburnDecomposition" Arg="FG[, format]"/>
<Description>
Prints the simple components of the semisimple group algebra <A>FG</A> as a sum,
with components that are isomorphic over the field of coefficients collected.
<A>format</A> is <C>"text"</C> (the default), which adds a table;
<C>"latex"</C>, a formula that needs <C>amssymb</C>; or <C>"json"</C>, the
components as in Section <Ref Sect="census-format"/>. <A>FG</A> may be a character
table; see Chapter&nbsp;<Ref Chap="tables"/>.
<Example><![CDATA[
gap> QG := GroupRing(Rationals, SmallGroup(48, 28));;
gap> DisplayWedderburnDecomposition(QG);
2 Q + M2(Q) + 2 M3(Q) + H(Q(sqrt 2)) + M2((-1,-3)/Q)
  count  component      degree  centre     index  ramified at
      2  Q                   1  Q              1
      1  M2(Q)               2  Q              1
      2  M3(Q)               3  Q              1
      1  H(Q(sqrt 2))        2  Q(sqrt 2)      2  infinity
      1  M2((-1,-3)/Q)       4  Q              2  3, infinity
gap> QG := GroupRing(Rationals, QuaternionGroup(8));;
gap> DisplayWedderburnDecomposition(QG, "latex");
4 \mathbb{Q} \oplus \mathbb{H}(\mathbb{Q})
]]></Example>
<Table Align="ll">
<Row><Item><C>Q(zeta 9)+</C></Item>
  <Item>the real subfield of <C>CF(9)</C></Item></Row>
<Row><Item><C>Q(zeta 21)^&lt;4></C></Item>
  <Item>the field <C>NF(21, [4])</C></Item></Row>
<Row><Item><C>(a,b)/K</C></Item>
  <Item>the quaternions over <C>K</C> with <C>i^2 = a</C> and <C>j^2 = b</C></Item></Row>
<Row><Item><C>H(K)</C></Item><Item><C>(-1,-1)/K</C></Item></Row>
<Row><Item><C>D1</C>, <C>D2</C></Item>
  <Item>any other division algebra; see the table</Item></Row>
</Table>
The table gives the degree (the square root of the dimension over the centre),
the Schur index, and the places of the rationals above which the component
ramifies, with the local index where that is smaller than the Schur index.
</Description>
</ManSection>
</Section>

<Section Label="display-command">
<Heading>From the shell</Heading>

<Listing Type="sh"><![CDATA[
bin/wedderfast 'SmallGroup(48,28)'
bin/wedderfast --field 'CF(3)' --latex 'SL(2,5)'
bin/wedderfast --field 'GF(7)' --json 'SymmetricGroup(5)'
bin/wedderfast script.g -- -o 16g
bin/wedderfast
]]></Listing>
The first three print a decomposition. The fourth runs a script with the package
loaded, passes what follows <C>--</C> to &GAP;, and exits with a non-zero status
at the first error, or after a syntax error. It may have a byte order mark and
Windows line ends. The last opens &GAP;. A mistake in the arguments gets a
message of one line and exit status 2. <C>--help</C> and <C>--version</C> do what
they say. The environment variable <C>WEDDERFAST_GAP</C> names another &GAP; to
run than the one that the package was last configured for.
<P/>
A group may be written <C>48,28</C> or <C>[48, 28]</C> for
<C>SmallGroup(48,28)</C>, or like <C>S4</C>, <C>A5</C>, <C>C6</C>, <C>C2^3</C>,
<C>M24</C>, <C>L2(7)</C>, <C>U3(3)</C>, <C>D8</C> and <C>Q8</C>; in the last two
the number is the order. An <C>x</C> between names or expressions makes a direct
product: <C>S3xC4</C>, <C>'PSL(2,7) x C2'</C>.
<P/>
A field may be <C>Q</C>, or <C>F4</C> for <C>GF(4)</C>. <C>--field R</C> and
<C>--field C</C> give the real and the complex decomposition, of a group or of a
table. In their JSON a centre is <C>{"name":"R"}</C> or <C>{"name":"C"}</C>.
<P/>
Only the decomposition goes to the standard output; what <F>gaprc</F> prints
goes to the standard error. For <C>--follow-wedderga</C> see
<Ref Oper="PrimitiveCentralIdempotentsByCharacterTable"/>.
</Section>

<Section Label="display-representations">
<Heading>Representations from the shell</Heading>

<Listing Type="sh"><![CDATA[
bin/wedderfast --representations --field F25 S3
bin/wedderfast --representations --json --field F7 A5
bin/wedderfast --representations --json Q8
]]></Listing>
These print the matrices of the group's generators in each of the
representations of <Ref Func="WedderburnRepresentations"/>, in that order. Matrices
act on row vectors. <C>--any-splitting-field</C> sets the option
<C>minimal := false</C>. With <C>--json</C> the output is one object:
<Table Align="ll">
<Row><Item><C>generators</C></Item>
  <Item>the generators as &GAP; prints them</Item></Row>
<Row><Item><C>permutations</C></Item>
  <Item>for a permutation group, their images of the points, from 0</Item></Row>
<Row><Item><C>representations</C></Item>
  <Item>objects with <C>degree</C>, <C>field</C> and <C>matrices</C></Item></Row>
</Table>
A matrix is a list of rows. A field has a <C>characteristic</C>, and a
<C>polynomial</C>: the coefficients, from degree 0, of the minimal polynomial over
the prime field of a root <M>z</M> that generates the field.
<P/>
In characteristic <M>p</M> the field also has a <C>degree</C>, and the entry
<M>\sum a_i z^i</M> is the integer <M>\sum a_i p^i</M>, with
<M>0 \le a_i &lt; p</M>. The polynomial is Conway's where &GAP; has that. The
element <C>base_root</C> is <C>Z(q)</C> for the field of coefficients <C>GF(q)</C>;
it tells how that lies in the field of the entries.
<P/>
In characteristic 0 the field has a <C>conductor</C> <M>n</M>, and <M>z</M> is
<C>E(n)</C>. An entry is a list of terms <C>[k, a, b]</C>, which stands for
<M>\sum (a/b) z^k</M> with <M>0 \le k &lt; n</M>. Zero is the empty list.
<Listing Type="Python"><![CDATA[
answer = json.loads(subprocess.check_output(
    ["bin/wedderfast", "--representations", "--json", "--field", "F7", "A5"]))
rho = answer["representations"][1]
rho["degree"], rho["field"]["polynomial"]    # 3, [3, 6, 1]
]]></Listing>
</Section>

<Section Label="display-characters">
<Heading>Characters from the shell</Heading>

<Listing Type="sh"><![CDATA[
bin/wedderfast --characters M11
bin/wedderfast --characters --json 'SL(2,7)'
]]></Listing>
These print <Ref Attr="IrrWedderburn"/>. The text has a line for each character, under the element
orders and the sizes of the classes. With <C>--json</C> the output is one object:
<Table Align="ll">
<Row><Item><C>classes</C></Item>
  <Item>objects with <C>representative</C>, <C>order</C> and <C>size</C></Item></Row>
<Row><Item><C>characters</C></Item>
  <Item>objects with <C>degree</C>, <C>field</C> and <C>values</C></Item></Row>
</Table>
A representative is written as &GAP; prints it. In a permutation group a class also has its
<C>permutation</C>. That, the field and the values have the forms of the last section.
</Section>

<Section Label="display-blocks">
<Heading>Blocks from the shell</Heading>

<Listing Type="sh"><![CDATA[
bin/wedderfast --blocks --field F2 A5
bin/wedderfast --blocks --field F9 --no-layers --json M22
]]></Listing>
These print what Chapter&nbsp;<Ref Chap="modular"/> finds, but for idempotents and matrices, and so list no group.
A simple module is named by its dimension, with a letter if another has the same. The Loewy layers of a
projective cover are drawn with the head on top, and <C>4a^5</C> stands for five copies. <C>--no-layers</C> builds
no projective module. With <C>--json</C> the output is one object:
<Table Align="ll">
<Row><Item><C>simple_modules</C></Item>
  <Item>objects with <C>name</C>, <C>dimension</C>, <C>degree</C>, <C>centre_size</C>,</Item></Row>
<Row><Item></Item><Item><C>projective_dimension</C> and <C>layers</C>, which may be <C>null</C></Item></Row>
<Row><Item><C>blocks</C></Item>
  <Item>objects with <C>dimension</C>, <C>defect_group_order</C> and <C>simple_modules</C></Item></Row>
<Row><Item><C>radical_dimension</C>, <C>cartan_matrix</C></Item><Item>over the field that was given</Item></Row>
<Row><Item><C>decomposition_matrix</C></Item><Item>over a splitting field</Item></Row>
<Row><Item><C>ordinary_degrees</C>, <C>brauer_degrees</C></Item><Item>those of its rows and its columns</Item></Row>
</Table>
The degree and the size of the centre are an entry of <Ref Attr="WedderburnQuotientInfo"/>. A block gives its
simple modules by their positions, from 0.
</Section>

</Chapter>
