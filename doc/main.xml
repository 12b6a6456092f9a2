<?xml version="1.0" encoding="UTF-8"?>
<!DOCTYPE Book SYSTEM "gapdoc.dtd"
 [ <!ENTITY Wedderfast "<Package>Wedderfast</Package>">
   <!ENTITY Wedderga "<Package>Wedderga</Package>"> ]>

<Book Name="Wedderfast">

<TitlePage>
  <Title>Wedderfast</Title>
  <Subtitle>Wedderburn decomposition of group algebras</Subtitle>
  <Author>The Wedderfast project</Author>
  <Abstract>
    Shoda pairs, simple components, Schur indices and idempotents of semisimple
    group algebras, and the modules and blocks of modular ones, computed by a
    kernel extension. The functions of &Wedderga; keep their names, arguments
    and results.
  </Abstract>
  <Copyright>
    Free software under the GNU General Public License, version 2 or later.
  </Copyright>
  <Acknowledgements>
    The interface is that of &Wedderga;, by Gurmeet Kaur Bakshi, Osnel Broche
    Cristo, Allen Herman, Olexandr Konovalov, Sugandha Maheshwary, Aurora
    Olivieri, Gabriela Olteanu, Ángel del Río and Inneke Van Gelder, and most of
    the algorithms come from their papers.
  </Acknowledgements>
</TitlePage>

<TableOfContents/>

<Body>
<#Include SYSTEM "_chapters.xml">
</Body>

<TheIndex/>

</Book>
