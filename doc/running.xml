<Chapter Label="running">
<Heading>Long computations</Heading>

<Section Label="running-threads">
<Heading>Threads</Heading>

The kernel shares larger computations among threads, by default one for each
core. Results do not depend on their number.
A child process, as made by
<C>IO_fork</C> or <C>ParListByFork</C>, starts threads of its own; with a child
on every core, ask for one thread.

<ManSection>
<Func Name="WedderfastThreads" Arg=""/>
<Func Name="SetWedderfastThreads" Arg="n"/>
<Description>
These return and set the number of threads, from 1 to 1024. It starts at the
value of the environment variable <C>WEDDERFAST_THREADS</C>, if that is a
positive integer. A workspace does not keep the setting.
<Example><![CDATA[
gap> before := WedderfastThreads();;
gap> SetWedderfastThreads(1);
gap> WedderfastThreads();
1
gap> SetWedderfastThreads(before);
]]></Example>
</Description>
</ManSection>
</Section>

<Section Label="running-interrupts">
<Heading>Progress, interrupts and errors</Heading>

With <Ref InfoClass="InfoWedderga"/> at level 2, a kernel call that takes more
than a second prints how far it has come, about once a second. These lines go
straight to standard output, so <C>LogTo</C> does not record them.
<P/>
Ctrl-C stops the kernel and enters &GAP;'s break loop. There <C>quit;</C>
abandons the computation, and <C>return;</C> starts the kernel call again from
its beginning.
<P/>
Work beyond a limit is refused with an error that states the limit. When the
kernel is about to run out of memory, or one of its self-checks
fails, that is a &GAP; error too. In each case nothing is stored on the group,
and the session goes on. The kernel's memory is not part of &GAP;'s workspace, so
the options <C>-o</C> and <C>-K</C> do not bound it; <C>ulimit -v</C> does.
<P/>
The kernel keeps the tables and components of the last four groups, within 256 MiB
in all, so that many questions about one group list it, or find its characters, once.
<P/>
A workspace saved with the package loaded can be restored as long as the kernel
module stays where it was.
</Section>

</Chapter>
