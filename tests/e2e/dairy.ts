/** A Solomon file of our own, small enough to work by hand: the heuristic gives 1 2 3 and 4. */
export const DAIRY = `DAIRY

VEHICLE
NUMBER     CAPACITY
   3          60

CUSTOMER
CUST NO.  XCOORD.   YCOORD.    DEMAND   READY TIME  DUE DATE   SERVICE TIME

    0      10         10          0          0        400          0
    1      40         10         20         40         60         10
    2      40         50         20        100        130         10
    3      10         50         15        140        200         10
    4      70         10         25        150        250         10
`;

export const DAIRY_TOTALS = { waiting: 110, distance: 260, duration: 410, vehicles: 2 };
