#include "binding/modules.h"

namespace argand::binding {

void exportRoots(Exports) {}

}  // namespace argand::binding
