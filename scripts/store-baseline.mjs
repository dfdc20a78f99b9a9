// Stores the plans of the checkout's bindings for the tarball. Needs `node --import tsx`.
import { storeBaselinePlans } from "../generator/baseline.js";
import { loadPlans } from "../generator/plans.js";
import { generatedNamespaces } from "../generator/report.js";

storeBaselinePlans(await loadPlans({ namespaces: generatedNamespaces() }));
