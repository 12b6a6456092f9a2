// The peers' side of bench/linear.py: `linear-peers Q SIDE` prints the seconds
// for a product and for a rank of random matrices over GF(Q).

#include <chrono>
#include <cstdio>
#include <cstdlib>
#include <vector>

#include <fflas-ffpack/fflas-ffpack.h>
#include <m4rie/m4rie.h>

template <typename Work> static void Time(Work work)
{
    const auto start = std::chrono::steady_clock::now();
    work();
    const std::chrono::duration<double> taken =
        std::chrono::steady_clock::now() - start;
    std::printf("%f ", taken.count());
}

static void M4ri(int n)
{
    mzd_t *a = mzd_init(n, n), *b = mzd_init(n, n);
    mzd_randomize(a);
    mzd_randomize(b);
    Time([&] { mzd_mul(nullptr, a, b, 0); });
    Time([&] { mzd_echelonize(a, 0); });
}

static void M4rie(int n)
{
    gf2e *  field = gf2e_init(0b111);
    mzed_t *a = mzed_init(field, n, n), *b = mzed_init(field, n, n);
    mzed_randomize(a);
    mzed_randomize(b);
    Time([&] { mzed_mul(nullptr, a, b); });
    Time([&] { mzed_echelonize(a, 0); });
}

// Balanced residues in single precision are its fastest form for these primes.
static void Fflas(int p, size_t n)
{
    const Givaro::ModularBalanced<float> field(p);
    std::vector<float>                   a(n * n), b(n * n), c(n * n);
    for (size_t i = 0; i < n * n; i++) {
        field.init(a[i], std::rand() % p);
        field.init(b[i], std::rand() % p);
    }
    Time([&] {
        FFLAS::fgemm(field, FFLAS::FflasNoTrans, FFLAS::FflasNoTrans, n, n, n,
                     field.one, a.data(), n, b.data(), n, field.zero, c.data(),
                     n);
    });
    Time([&] { FFPACK::Rank(field, n, n, a.data(), n); });
}

int main(int count, char ** words)
{
    if (count != 3)
        return 2;
    const int size = std::atoi(words[1]), side = std::atoi(words[2]);
    size == 2 ? M4ri(side) : size == 4 ? M4rie(side) : Fflas(size, side);
}
