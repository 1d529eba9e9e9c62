#include "engine/denoise/method.h"

namespace undertone {

Method bandpassMethod();

Method autoMethod() {
    Method method = bandpassMethod();
    method.name = "auto";
    return method;
}

}  // namespace undertone
