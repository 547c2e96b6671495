throw new Error("sunk");
