# The way into the kernel. src/api has the calls, with the fields of their
# requests and replies.

WEDDERFAST.Call := function(name, request)
  local reply;
  # Ctrl-C makes the kernel return fail, and GAP enter its break loop at the
  # next statement. After `return;` the loop starts the call again.
  repeat
    reply := WEDDERFAST.kernel.Run(name, request, InfoLevel(InfoWedderga) >= 2);
  until not IsIdenticalObj(reply, fail);
  if IsIdenticalObj(reply, false) then
    WEDDERFAST.Error("a signal handler of the host has stopped the call");
  elif IsBound(reply.error) then
    WEDDERFAST.Error(reply.error);
  fi;
  return reply.value;
end;

InstallGlobalFunction(WedderfastThreads,
    {} -> WEDDERFAST.Call("threads", fail));

InstallGlobalFunction(SetWedderfastThreads, function(n)
  if not IsInt(n) then
    WEDDERFAST.Error("<n> must be an integer");
  fi;
  WEDDERFAST.Call("threads", n);
end);
