#include "binding/modules.h"

namespace argand::binding {

void exportField(Exports) {}

}  // namespace argand::binding
