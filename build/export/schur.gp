\\ The other half of schur.g: the index of a central simple algebra over the field K of a character.
\\
\\ Let the algebra have degree n. Beyond the part that K and n account for, a prime P with local index m brings
\\ N(P)^(n^2 (1 - 1/m)) to the discriminant of a maximal order. All P over one rational prime have the same m (Benard).

default(debugmem, 0);
default(parisizemax, 4G);

\\ Stretches all of the basis but 1, so that the matrices of left multiplication are integral.
algebra(K, constants) = {
  my(d = #constants, tables, scale, stretch);
  tables = [matrix(d, d, i, j, Mod(Polrev(a[j][i], 'y), K.pol)) | a <- constants];
  scale = lcm([denominator(nfalgtobasis(K, c)) | c <- concat([concat(Vec(t)) | t <- tables])]);
  stretch = matdiagonal(vector(d, i, if (i > 1, scale, 1)));
  alginit(K, vector(d, i, stretch[i, i] * stretch^-1 * tables[i] * stretch), 'x);
}

finiteIndex(polynomial, constants) = {
  my(K = nfinit(Polrev(polynomial, 'y)), d = #constants, A = algebra(K, constants), rest, m = 1);
  rest = abs(algdisc(A) / (algdegree(A)^algdim(A, 1) * K.disc^d));
  foreach(factor(rest)[, 1], p,
    m = lcm(m, 1 / (1 - valuation(rest, p) / (d * vecsum([P.f | P <- idealprimedec(K, p)])))));
  m;
}

\\ An orbit is its degree, length, indicator and algebra. It has no algebra if permutation characters show the index to be 1.
schurIndex(orbit) = if (#orbit[4], lcm(finiteIndex(orbit[4][1], orbit[4][2]), 1 + (orbit[3] == -1)), 1);

line(id, orbits) = print(strjoin(concat(id, vecsort([strjoin([o[1], o[2], schurIndex(o)], ":") | o <- orbits])), " "));
