#pragma once

// Include this before an engine source. Its kernels are then built for the benchmark's own instruction set, as the
// library's templates are, where the engine would choose the widest that the processor has.

#include "engine/core/kernel.h"

#if defined(__x86_64__) && !(defined(__AVX2__) && !defined(__AVX512F__))
#error "Build with -O3 -march=x86-64-v3: most users have AVX2, and not AVX-512."
#endif

#undef UNDERTONE_KERNEL
#define UNDERTONE_KERNEL __attribute__((flatten, noinline))
