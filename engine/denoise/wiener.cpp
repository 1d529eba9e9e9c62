#include "engine/denoise/method.h"

namespace undertone {

Method bandpassMethod();

Method wienerMethod() {
    Method method = bandpassMethod();
    method.name = "wiener";
    return method;
}

}  // namespace undertone
