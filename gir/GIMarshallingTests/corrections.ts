import { type Correction, skip } from "../correction.js";

export default [
  skip("the array that it gives lacks the zero that should end it", [
    "GIMarshallingTests.zero_terminated_array_of_gstrv_transfer_container_inout",
  ]),
  {
    symbols: ["GIMarshallingTests.*_array_*_container_inout(array_inout)"],
    transfer: "container",
    reason: "C frees the array that it is given",
  },
] satisfies Correction[];
