\\ A small solution of a norm equation in a cyclic extension Q(x, y) of Q(y); see pari.rs.

\\ With T(v) = a s(v), every T(v)/v has the norm of a. It is small if v is short in a lattice, and for a
\\ form, that T preserves.
shorten(L, s, a, k) =
{
  my(n = poldegree(L.pol), T, t2 = round(L.t2), spans, B, form, U, images, size);
  T = Mat(vector(n, i, nfalgtobasis(L, nfeltmul(L, a, nfgaloisapply(L, s, L.zk[i])))));
  spans = Mat(concat(vector(k, i, T^(i - 1))));
  B = mathnfmodid(spans * denominator(spans), denominator(spans));
  form = sum(i = 0, k - 1, (T^i * B)~ * t2 * T^i * B);
  U = B * qflllgram(form / content(form));
  images = vector(n, i, nfalgtobasis(L, nfeltdiv(L, T * U[, i], U[, i])));
  size = (v -> denominator(v)^2 * (v~ * t2 * v));
  nfbasistoalg(L, vecsort(images, size)[1]);
}

\\ The data are the coordinates of y^f, x^k, s(x) and the norm.
solution(k, f, data) =
{
  my(number, B, R, found, rnf, L, s, a);
  number = vector(4, m, sum(i = 0, k * f - 1, data[(m - 1) * k * f + i + 1] * x^(i \ f) * y^(i % f)));
  number = simplify(number);
  B = y^f - number[1];
  R = x^k - number[2];
  found = rnfisnorm(rnfisnorminit(B, R, 1), number[4]);
  if (found[2] != 1, return("none"));
  rnf = rnfinit(nfinit(B), R);
  L = nfinit(rnf);
  s = rnfeltreltoabs(rnf, subst(liftall(rnfeltabstorel(rnf, Mod(x, L.pol))), x, number[3]));
  a = shorten(L, lift(s), lift(rnfeltreltoabs(rnf, found[1])), k);
  a = liftall(rnfeltabstorel(rnf, a));
  a = vector(k * f, i, polcoef(polcoef(a, (i - 1) \ f, x), (i - 1) % f, y));
  strjoin(concat(denominator(a), a * denominator(a)), " ");
}
