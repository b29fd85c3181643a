#include "binding/modules.h"

namespace argand::binding {

void exportSignal(Exports) {}

}  // namespace argand::binding
