// The compiler has this function, but its own declarations leave it out.
declare namespace heap {
  function reset(): void;
}
