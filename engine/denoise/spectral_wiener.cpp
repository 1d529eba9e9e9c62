#include "engine/denoise/method.h"

namespace undertone {

Method bandpassMethod();

Method spectralWienerMethod() {
    Method method = bandpassMethod();
    method.name = "spectral-wiener";
    return method;
}

}  // namespace undertone
