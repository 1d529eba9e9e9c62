#pragma once

// Keeps programs that include this path building. New code includes the header below.

#include "engine/pick/pick.h"
