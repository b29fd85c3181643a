// Each module's exports have the shape of the interface in its lib/<module>/kernels.ts.
#pragma once

#include "binding/call.h"

namespace argand::binding {

void exportFft(Exports exports);
void exportRoots(Exports exports);
void exportField(Exports exports);
void exportSignal(Exports exports);

}  // namespace argand::binding
