#include "app/workstation/review/review.h"

namespace undertone {

void installReview(Workbench& /*bench*/) {}

}  // namespace undertone
