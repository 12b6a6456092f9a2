<Chapter Label="theory">
<Heading>The theory in brief</Heading>

<#Include SYSTEM "theory/pairs.xml">
<#Include SYSTEM "theory/descent.xml">
<#Include SYSTEM "theory/presented.xml">
<#Include SYSTEM "theory/induction.xml">
<#Include SYSTEM "theory/brauer-witt.xml">
<#Include SYSTEM "theory/invariants.xml">
<#Include SYSTEM "theory/tables.xml">
<#Include SYSTEM "theory/representations.xml">
<#Include SYSTEM "theory/symmetry.xml">
<#Include SYSTEM "theory/modular.xml">
<#Include SYSTEM "theory/proofs.xml">
<#Include SYSTEM "theory/sources.xml">

</Chapter>
